// One of the helper's callers does not hold the lock.
package idioms.privatehelperunlocked;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class PrivateHelperUnlocked {
    private final Lock lock = new ReentrantLock();
    private int free = 8; // expect: data-race

    public void take() {
        lock.lock();
        try {
            adjust(-1);
        } finally {
            lock.unlock();
        }
    }

    public void give() {
        adjust(1);
    }

    private void adjust(int by) {
        free += by;
    }
}
