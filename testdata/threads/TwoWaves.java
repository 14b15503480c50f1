// The first wave is fully joined before the second starts, and each wave has one writer.
package threads.twowaves;

public class TwoWaves {
    private static int mapped;
    private static int sorted;
    private static int reduced;

    private static void runAll(Thread... threads) throws InterruptedException {
        for (Thread thread : threads) {
            thread.start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
    }

    public static void main(String[] args) throws Exception {
        runAll(new Thread(() -> mapped = 4), new Thread(() -> sorted = 5));
        runAll(new Thread(() -> reduced = mapped + sorted), new Thread(() -> System.out.println(mapped)));
        System.out.println(reduced);
    }
}
