// The time of the last read is stored while only the read lock is held.
package idioms.writeunderreadlock;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class WriteUnderReadLock {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private long lastRead; // expect: data-race (high)
    private String text = "";

    public String read() {
        lock.readLock().lock();
        try {
            lastRead = System.nanoTime();
            return text;
        } finally {
            lock.readLock().unlock();
        }
    }

    public void write(String next) {
        lock.writeLock().lock();
        try {
            text = next + lastRead;
        } finally {
            lock.writeLock().unlock();
        }
    }
}
