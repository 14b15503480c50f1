// A failed tryLock() returns at once, so the update always holds the lock.
package locks.earlyreturn;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class EarlyReturn {
    private final Lock lock = new ReentrantLock();
    private int compactions;
    void compact() {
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
        EarlyReturn t = new EarlyReturn();
        new Thread(t::compact).start();
        t.compact();
    }
}
