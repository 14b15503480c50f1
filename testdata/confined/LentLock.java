// The getter takes no lock, but its one caller holds the lock that the class lends out.
package confined.lentlock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LentLock {
    private final Lock lock = new ReentrantLock();
    private long newest;

    public Lock lock() {
        return lock;
    }

    public void append() {
        lock.lock();
        try {
            newest++;
        } finally {
            lock.unlock();
        }
    }

    public long newest() {
        return newest;
    }
}

class Replicator {
    long position(LentLock log) {
        Lock lock = log.lock();
        lock.lock();
        try {
            return log.newest();
        } finally {
            lock.unlock();
        }
    }
}
