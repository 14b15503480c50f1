// The helper locks whichever lock it is given, and the two callers give different ones.
package locks.genericguard;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class GenericGuard {
    private static final Lock ORDERS = new ReentrantLock();
    private static final Lock REFUNDS = new ReentrantLock();
    private static int orders;
    private static long revenue; // expect: data-race

    private static void under(Lock lock, Runnable action) {
        lock.lock();
        try {
            action.run();
        } finally {
            lock.unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> under(ORDERS, () -> {
                    orders++;
                    revenue += 10;
                }))
                .start();
        under(REFUNDS, () -> revenue -= 10);
        under(ORDERS, () -> orders--);
    }
}
