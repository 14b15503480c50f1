// The wrapper takes the lock in open() and releases it in close().
package idioms.closinglock;

import java.util.concurrent.locks.ReentrantLock;

public class ClosingLock {
    static final class AutoLock implements AutoCloseable {
        private final ReentrantLock lock = new ReentrantLock();

        AutoLock open() {
            lock.lock();
            return this;
        }

        @Override
        public void close() {
            lock.unlock();
        }
    }

    private final AutoLock lock = new AutoLock();
    private int streams;

    public void add() {
        try (AutoLock held = lock.open()) {
            streams++;
        }
    }

    public int streams() {
        try (AutoLock held = lock.open()) {
            return streams;
        }
    }
}
