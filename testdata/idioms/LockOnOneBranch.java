// The lock is taken only when the caller asks for it.
package idioms.lockononebranch;

import java.util.concurrent.locks.ReentrantLock;

public class LockOnOneBranch {
    private final ReentrantLock lock = new ReentrantLock();
    private int writes; // expect: data-race

    public void write(boolean safely) {
        if (safely) {
            lock.lock();
        }
        writes++;
        if (safely) {
            lock.unlock();
        }
    }
}
