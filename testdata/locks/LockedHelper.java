// Every access runs inside the helper, which holds the lock around the callback.
package locks.lockedhelper;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

public class LockedHelper {
    private final Lock lock = new ReentrantLock();
    private int credits;
    private <T> T locked(Supplier<T> body) {
        lock.lock();
        try {
            return body.get();
        } finally {
            lock.unlock();
        }
    }
    public static void main(String[] args) throws Exception {
        LockedHelper h = new LockedHelper();
        new Thread(() -> h.locked(() -> h.credits++)).start();
        System.out.println(h.locked(() -> h.credits));
    }
}
