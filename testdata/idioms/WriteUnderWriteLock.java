// The method that stores the time takes the write lock.
package idioms.writeunderwritelock;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class WriteUnderWriteLock {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private long lastRead;

    public void touch() {
        lock.writeLock().lock();
        try {
            lastRead = System.nanoTime();
        } finally {
            lock.writeLock().unlock();
        }
    }

    public long lastRead() {
        lock.readLock().lock();
        try {
            return lastRead;
        } finally {
            lock.readLock().unlock();
        }
    }
}
