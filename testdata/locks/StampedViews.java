// asWriteLock() and asReadLock() are views of the same StampedLock.
package locks.stampedviews;

import java.util.concurrent.locks.StampedLock;

public class StampedViews {
    private final StampedLock lock = new StampedLock();
    private int altitude;

    private void climb() {
        lock.asWriteLock().lock();
        try {
            altitude += 100;
        } finally {
            lock.asWriteLock().unlock();
        }
    }

    private int altitude() {
        lock.asReadLock().lock();
        try {
            return altitude;
        } finally {
            lock.asReadLock().unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        StampedViews plane = new StampedViews();
        new Thread(plane::climb).start();
        System.out.println(plane.altitude());
    }
}
