// The middle thread passes the signal on before it has waited for the writer.
package handoff.brokenrelay;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;

public class BrokenRelay {
    private static int secret; // expect: data-race

    public static void main(String[] args) throws Exception {
        CountDownLatch written = new CountDownLatch(1);
        BlockingQueue<String> relay = new LinkedBlockingQueue<>();
        new Thread(() -> {
                    secret = 7;
                    written.countDown();
                })
                .start();
        new Thread(() -> {
                    try {
                        relay.put("go");
                        written.await();
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                })
                .start();
        relay.take();
        System.out.println(secret);
    }
}
