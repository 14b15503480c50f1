// The factory makes a different lock at each call.
package locks.lockfactory;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LockFactory {
    private static Lock newLock() {
        return new ReentrantLock();
    }

    private final Lock head = newLock();
    private final Lock tail = newLock();
    private int count; // expect: data-race

    private void put() {
        tail.lock();
        try {
            count++;
        } finally {
            tail.unlock();
        }
    }

    private void take() {
        head.lock();
        try {
            count--;
        } finally {
            head.unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        LockFactory queue = new LockFactory();
        new Thread(queue::put).start();
        queue.take();
    }
}
