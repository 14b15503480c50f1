// Both fields were given the read view, so the write excludes no reader.
package locks.swappedviews;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class SwappedViews {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private final Lock shared = lock.readLock();
    private final Lock exclusive = lock.readLock();
    private int limit; // expect: data-race

    private void set(int value) {
        exclusive.lock();
        try {
            limit = value; // change: limit
        } finally {
            exclusive.unlock();
        }
    }

    private int get() {
        shared.lock();
        try {
            return limit;
        } finally {
            shared.unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        SwappedViews quota = new SwappedViews();
        new Thread(() -> quota.set(9)).start();
        System.out.println(quota.get());
    }
}
