// A latch, then a queue, then a future carry the write to main: happens-before is transitive.
package handoff.threemechanisms;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;

public class ThreeMechanisms {
    private static int secret;

    public static void main(String[] args) throws Exception {
        CountDownLatch written = new CountDownLatch(1);
        BlockingQueue<String> relay = new LinkedBlockingQueue<>();
        ExecutorService pool = Executors.newFixedThreadPool(2);
        new Thread(() -> {
                    secret = 7;
                    written.countDown();
                })
                .start();
        new Thread(() -> {
                    try {
                        written.await();
                        relay.put("go");
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                })
                .start();
        pool.submit(() -> relay.take()).get();
        System.out.println(secret);
        pool.shutdown();
    }
}
