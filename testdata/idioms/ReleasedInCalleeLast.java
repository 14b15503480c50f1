// The callee that unlocks is the last thing called.
package idioms.releasedincalleelast;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ReleasedInCalleeLast {
    private final Lock lock = new ReentrantLock();
    private int commits;

    public void commit() {
        lock.lock();
        try {
            commits++;
        } finally {
            finish();
        }
    }

    private void finish() {
        lock.unlock();
    }
}
