// The optimistic read is returned without validate().
package idioms.optimisticunchecked;

import java.util.concurrent.locks.StampedLock;

public class OptimisticUnchecked {
    private final StampedLock lock = new StampedLock();
    private int width; // expect: data-race

    public void resize(int side) {
        long stamp = lock.writeLock();
        try {
            width = side;
        } finally {
            lock.unlockWrite(stamp);
        }
    }

    public int width() {
        lock.tryOptimisticRead();
        return width;
    }
}
