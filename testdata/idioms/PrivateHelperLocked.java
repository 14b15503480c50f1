// The private helper is called only with the lock held.
package idioms.privatehelperlocked;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class PrivateHelperLocked {
    private final Lock lock = new ReentrantLock();
    private int free = 8;

    public void take() {
        lock.lock();
        try {
            adjust(-1);
        } finally {
            lock.unlock();
        }
    }

    public void give() {
        lock.lock();
        try {
            adjust(1);
        } finally {
            lock.unlock();
        }
    }

    private void adjust(int by) {
        free += by;
    }
}
