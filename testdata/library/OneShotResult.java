// The value is written once, by the winner of the flag, before the latch opens for readers.
package library.oneshotresult;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;

public class OneShotResult {
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final CountDownLatch done = new CountDownLatch(1);
    private String value;
    public void set(String v) {
        if (claimed.compareAndSet(false, true)) {
            value = v;
            done.countDown();
        }
    }
    public String get() throws InterruptedException {
        done.await();
        return value;
    }
}
