// The second write comes after the try-with-resources block has released the lock.
package idioms.closinglockleft;

import java.util.concurrent.locks.ReentrantLock;

public class ClosingLockLeft {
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
    private int streams; // expect: data-race

    public void add() {
        try (AutoLock held = lock.open()) {
            streams++;
        }
    }

    public void remove() {
        try (AutoLock held = lock.open()) {
            System.out.println(streams);
        }
        streams--; // change: streams
    }
}
