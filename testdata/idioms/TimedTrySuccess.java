// The write is on the branch where the timed tryLock() succeeded.
package idioms.timedtrysuccess;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class TimedTrySuccess {
    private final Lock lock = new ReentrantLock();
    private int syncs;

    public boolean trySync() throws InterruptedException {
        if (lock.tryLock(1, TimeUnit.SECONDS)) {
            try {
                syncs++;
                return true;
            } finally {
                lock.unlock();
            }
        }
        return false;
    }
}
