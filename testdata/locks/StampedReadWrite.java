// The hit count is written in read mode, which two threads hold together.
package locks.stampedreadwrite;

import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.StampedLock;

public class StampedReadWrite {
    private final StampedLock lock = new StampedLock();
    private int hits; // expect: data-race

    private void lookup() {
        long stamp = lock.readLock();
        try {
            hits++;
            LockSupport.parkNanos(30_000_000L);
        } finally {
            lock.unlockRead(stamp);
        }
    }

    public static void main(String[] args) throws Exception {
        StampedReadWrite cache = new StampedReadWrite();
        new Thread(cache::lookup).start();
        cache.lookup();
    }
}
