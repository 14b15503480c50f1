// The try-with-resources guard holds the lock for the whole block.
package locks.scopedguard;

import java.util.concurrent.locks.ReentrantLock;

public class ScopedGuard {
    private final ReentrantLock lock = new ReentrantLock();
    private int depth;
    class Guard implements AutoCloseable {
        Guard() {
            lock.lock();
        }
        @Override public void close() {
            lock.unlock();
        }
    }
    void push() {
        try (Guard g = new Guard()) {
            depth++;
        }
    }
    public static void main(String[] args) throws Exception {
        ScopedGuard s = new ScopedGuard();
        new Thread(s::push).start();
        s.push();
    }
}
