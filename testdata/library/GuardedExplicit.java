// The annotation names a ReentrantLock, which every access holds, also through the helper.
package library.guardedexplicit;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class GuardedExplicit {
    private final Lock lock = new ReentrantLock();

    @GuardedBy("lock")
    private int depth;

    public void push() {
        lock.lock();
        try {
            change(1);
        } finally {
            lock.unlock();
        }
    }

    public void pop() {
        lock.lock();
        try {
            change(-1);
        } finally {
            lock.unlock();
        }
    }

    @GuardedBy("lock")
    private void change(int by) {
        depth += by;
    }
}
