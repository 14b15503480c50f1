// The resource is a method reference that unlocks.
package idioms.closinglambda;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ClosingLambda {
    interface Release extends AutoCloseable {
        @Override
        void close();
    }

    private final Lock lock = new ReentrantLock();
    private int streams;

    private Release hold() {
        lock.lock();
        return lock::unlock;
    }

    public int add() {
        try (Release held = hold()) {
            return ++streams;
        }
    }
}
