// A pool task loops on a plain flag that main clears.
package patterns.pooledpoller;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class PooledPoller {
    private static boolean active = true; // expect: busy-wait

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        pool.execute(() -> {
            try {
                while (active) {
                    Thread.sleep(2);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Thread.sleep(10);
        active = false;
        pool.shutdownNow();
    }
}
