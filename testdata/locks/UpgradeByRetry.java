// The read lock is released before the write lock is taken, and the test is repeated under it.
package locks.upgradebyretry;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class UpgradeByRetry {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private String cached;

    private String get() {
        lock.readLock().lock();
        try {
            if (cached != null) {
                return cached;
            }
        } finally {
            lock.readLock().unlock();
        }
        lock.writeLock().lock();
        try {
            if (cached == null) {
                cached = "loaded";
            }
            return cached;
        } finally {
            lock.writeLock().unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        UpgradeByRetry cache = new UpgradeByRetry();
        new Thread(cache::get).start();
        System.out.println(cache.get());
    }
}
