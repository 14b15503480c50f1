// The supervisor joins the loader and then sets the volatile flag that main waits for.
package handoff.jointhenflag;

public class JoinThenFlag {
    private static int rows;
    private static volatile boolean loaded;

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    Thread loader = new Thread(() -> rows = 40);
                    loader.start();
                    try {
                        loader.join();
                        loaded = true;
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                })
                .start();
        while (!loaded) {
            Thread.sleep(1);
        }
        System.out.println(rows);
    }
}
