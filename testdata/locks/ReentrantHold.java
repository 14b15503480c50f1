// The inner unlock() only lowers the hold count, so the lock is still held at the later write.
package locks.reentranthold;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ReentrantHold {
    private final Lock lock = new ReentrantLock();
    private int items;
    private int changes;

    private void add() {
        lock.lock();
        try {
            items++;
        } finally {
            lock.unlock();
        }
    }

    private void addTwo() {
        lock.lock();
        try {
            add();
            add();
            changes++;
        } finally {
            lock.unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        ReentrantHold cart = new ReentrantHold();
        new Thread(cart::addTwo).start();
        cart.addTwo();
    }
}
