// Both branches take the lock, each in its own way.
package idioms.lockonbothbranches;

import java.util.concurrent.locks.ReentrantLock;

public class LockOnBothBranches {
    private final ReentrantLock lock = new ReentrantLock();
    private int writes;

    public void write(boolean interruptibly) throws InterruptedException {
        if (interruptibly) {
            lock.lockInterruptibly();
        } else {
            lock.lock();
        }
        try {
            writes++;
        } finally {
            lock.unlock();
        }
    }
}
