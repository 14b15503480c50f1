// The position is written under the write stamp, but readers count hits under a shared stamp.
package locks.stampedhits;

import java.util.concurrent.locks.StampedLock;

public class StampedHits {
    private final StampedLock lock = new StampedLock();
    private int x;
    private int hits; // expect: data-race
    void move() {
        long s = lock.writeLock();
        try {
            x++;
        } finally {
            lock.unlockWrite(s);
        }
    }
    int peek() {
        long s = lock.readLock();
        try {
            hits++;
            return x;
        } finally {
            lock.unlockRead(s);
        }
    }
    public static void main(String[] args) throws Exception {
        StampedHits h = new StampedHits();
        new Thread(h::peek).start();
        new Thread(h::move).start();
        h.peek();
    }
}
