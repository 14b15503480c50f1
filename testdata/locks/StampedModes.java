// Writes hold the StampedLock's write mode and reads its read mode.
package locks.stampedmodes;

import java.util.concurrent.locks.StampedLock;

public class StampedModes {
    private final StampedLock lock = new StampedLock();
    private double x;

    private void move() {
        long stamp = lock.writeLock();
        try {
            x += 1;
        } finally {
            lock.unlock(stamp);
        }
    }

    private double position() {
        long stamp = lock.readLock();
        try {
            return x;
        } finally {
            lock.unlock(stamp);
        }
    }

    public static void main(String[] args) throws Exception {
        StampedModes point = new StampedModes();
        new Thread(point::move).start();
        System.out.println(point.position());
    }
}
