// The helper's tryLock() takes the lock a second time, so its unlock() leaves it held.
package confined.nestedtrylock;

import java.util.concurrent.locks.ReentrantLock;

public class NestedTryLock {
    private final ReentrantLock lock = new ReentrantLock();
    private int stale;
    private int size;

    public void put() {
        lock.lock();
        try {
            cleanUp();
            size++;
        } finally {
            lock.unlock();
        }
    }

    public void cleanUp() {
        if (lock.tryLock()) {
            try {
                size -= stale;
                stale = 0;
            } finally {
                lock.unlock();
            }
        }
    }
}
