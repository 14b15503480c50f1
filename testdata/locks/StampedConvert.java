// The write happens only with a write stamp, converted or newly taken.
package locks.stampedconvert;

import java.util.concurrent.locks.StampedLock;

public class StampedConvert {
    private final StampedLock lock = new StampedLock();
    private int x;

    private void moveIfAtOrigin() {
        long stamp = lock.readLock();
        try {
            while (x == 0) {
                long write = lock.tryConvertToWriteLock(stamp);
                if (write != 0) {
                    stamp = write;
                    x = 1;
                    break;
                }
                lock.unlockRead(stamp);
                stamp = lock.writeLock();
            }
        } finally {
            lock.unlock(stamp);
        }
    }

    public static void main(String[] args) throws Exception {
        StampedConvert point = new StampedConvert();
        new Thread(point::moveIfAtOrigin).start();
        point.moveIfAtOrigin();
    }
}
