// The result of the timed await() is ignored, so the read may precede the write.
package handoff.impatientboot;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

public class ImpatientBoot {
    private int port; // expect: data-race
    private final CountDownLatch bound = new CountDownLatch(1);
    int port() {
        try {
            bound.await(1, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return port;
    }
    public static void main(String[] args) throws Exception {
        ImpatientBoot b = new ImpatientBoot();
        new Thread(() -> {
            b.port = 8080;
            b.bound.countDown();
        }).start();
        System.out.println(b.port());
    }
}
