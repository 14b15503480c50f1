// The tasks add under a lock and count down last, and the latch counts all of them.
package handoff.latchedpool;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class LatchedPool {
    private static int total;

    private static synchronized void add(int part) {
        total += part;
    }

    public static void main(String[] args) throws Exception {
        int parts = 4;
        CountDownLatch done = new CountDownLatch(parts);
        ExecutorService pool = Executors.newFixedThreadPool(2);
        for (int i = 0; i < parts; i++) {
            pool.execute(() -> {
                try {
                    add(5);
                } finally {
                    done.countDown();
                }
            });
        }
        done.await();
        System.out.println(total);
        pool.shutdown();
    }
}
