// One static lock guards the field of every instance.
package locks.staticlockforall;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class StaticLockForAll {
    private static final Lock LOCK = new ReentrantLock();
    private int coins;

    private void give(StaticLockForAll other) {
        LOCK.lock();
        try {
            coins--;
            other.coins++;
        } finally {
            LOCK.unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        StaticLockForAll ann = new StaticLockForAll();
        StaticLockForAll bob = new StaticLockForAll();
        new Thread(() -> ann.give(bob)).start();
        bob.give(ann);
    }
}
