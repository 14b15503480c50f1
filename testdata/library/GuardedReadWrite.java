// Reads hold the read lock and writes the write lock of the lock that the annotation names.
package library.guardedreadwrite;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import net.jcip.annotations.GuardedBy;

public class GuardedReadWrite {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();

    @GuardedBy("lock")
    private String owner = "";

    public void claim(String name) {
        lock.writeLock().lock();
        try {
            owner = name;
        } finally {
            lock.writeLock().unlock();
        }
    }

    public String owner() {
        lock.readLock().lock();
        try {
            return owner;
        } finally {
            lock.readLock().unlock();
        }
    }
}
