// The optimistic reads are used only after validate() has succeeded.
package idioms.optimisticvalidated;

import java.util.concurrent.locks.StampedLock;

public class OptimisticValidated {
    private final StampedLock lock = new StampedLock();
    private int width;
    private int height;

    public void resize(int side) {
        long stamp = lock.writeLock();
        try {
            width = side;
            height = side;
        } finally {
            lock.unlockWrite(stamp);
        }
    }

    public int area() {
        while (true) {
            long stamp = lock.tryOptimisticRead();
            int area = width * height;
            if (lock.validate(stamp)) {
                return area;
            }
        }
    }
}
