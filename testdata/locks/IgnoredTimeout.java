// The update goes ahead even when the timed tryLock() fails.
package locks.ignoredtimeout;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class IgnoredTimeout {
    private final Lock lock = new ReentrantLock();
    private int revision; // expect: data-race
    void save() {
        boolean held = false;
        try {
            held = lock.tryLock(1, TimeUnit.MILLISECONDS);
            revision++;
            Thread.sleep(20);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            if (held) {
                lock.unlock();
            }
        }
    }
    public static void main(String[] args) throws Exception {
        IgnoredTimeout t = new IgnoredTimeout();
        new Thread(t::save).start();
        t.save();
    }
}
