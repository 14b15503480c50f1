// The write holds the write lock, and the read after the downgrade still holds the read lock.
package locks.downgrade;

import java.util.concurrent.locks.ReentrantReadWriteLock;

public class Downgrade {
    private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
    private int revision;

    private void bump() {
        lock.writeLock().lock();
        try {
            revision++;
            lock.readLock().lock();
        } finally {
            lock.writeLock().unlock();
        }
        try {
            System.out.println(revision);
        } finally {
            lock.readLock().unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        Downgrade document = new Downgrade();
        new Thread(document::bump).start();
        document.bump();
    }
}
