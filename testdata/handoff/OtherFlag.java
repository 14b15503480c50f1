// The reader waits for a flag that is set before the data is written.
package handoff.otherflag;

public class OtherFlag {
    private static int table; // expect: data-race
    private static volatile boolean started;
    private static volatile boolean loaded;

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    started = true;
                    table = 5;
                    loaded = true;
                })
                .start();
        while (!started) {
            Thread.onSpinWait();
        }
        System.out.println(table);
    }
}
