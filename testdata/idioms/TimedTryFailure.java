// The write is also made after the timed tryLock() has failed.
package idioms.timedtryfailure;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class TimedTryFailure {
    private final Lock lock = new ReentrantLock();
    private int syncs; // expect: data-race

    public void trySync() throws InterruptedException {
        if (lock.tryLock(1, TimeUnit.SECONDS)) {
            try {
                syncs++;
            } finally {
                lock.unlock();
            }
        } else {
            syncs = 0; // change: syncs
        }
    }
}
