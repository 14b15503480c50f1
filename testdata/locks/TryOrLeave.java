// A failed tryLock() returns early, so the rest of the method holds the lock.
package locks.tryorleave;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class TryOrLeave {
    private final Lock lock = new ReentrantLock();
    private int compactions;

    private void compact() {
        boolean held = lock.tryLock();
        if (!held) {
            return;
        }
        try {
            compactions++;
        } finally {
            lock.unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        TryOrLeave store = new TryOrLeave();
        new Thread(store::compact).start();
        store.compact();
    }
}
