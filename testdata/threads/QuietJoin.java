// The helper retries join() until it has returned normally.
package threads.quietjoin;

public class QuietJoin {
    private static int lines;

    private static void joinQuietly(Thread thread) {
        while (true) {
            try {
                thread.join();
                return;
            } catch (InterruptedException e) {
                System.out.println("still waiting");
            }
        }
    }

    public static void main(String[] args) throws Exception {
        Thread reader = new Thread(() -> lines = 3);
        reader.start();
        joinQuietly(reader);
        System.out.println(lines);
    }
}
