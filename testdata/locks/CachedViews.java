// The fields hold the two views of one ReadWriteLock, and the write uses the write view.
package locks.cachedviews;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class CachedViews {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private final Lock shared = lock.readLock();
    private final Lock exclusive = lock.writeLock();
    private String motd = "";

    private void set(String text) {
        exclusive.lock();
        try {
            motd = text;
        } finally {
            exclusive.unlock();
        }
    }

    private String get() {
        shared.lock();
        try {
            return motd;
        } finally {
            shared.unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        CachedViews board = new CachedViews();
        new Thread(() -> board.set("hello")).start();
        new Thread(board::get).start();
        System.out.println(board.get());
    }
}
