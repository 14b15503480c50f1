// The array, indexes and count are touched only under the lock, which await() takes back before it returns.
package locks.boundedring;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class BoundedRing {
    private final Lock lock = new ReentrantLock();
    private final Condition notEmpty = lock.newCondition();
    private final Condition notFull = lock.newCondition();
    private final int[] slots = new int[2];
    private int head;
    private int count;

    private void put(int value) {
        lock.lock();
        try {
            while (count == slots.length) {
                notFull.awaitUninterruptibly();
            }
            slots[(head + count++) % slots.length] = value;
            notEmpty.signal();
        } finally {
            lock.unlock();
        }
    }

    private int take() {
        lock.lock();
        try {
            while (count == 0) {
                notEmpty.awaitUninterruptibly();
            }
            int value = slots[head];
            head = (head + 1) % slots.length;
            count--;
            notFull.signal();
            return value;
        } finally {
            lock.unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        BoundedRing ring = new BoundedRing();
        new Thread(() -> ring.put(1)).start();
        new Thread(() -> ring.put(2)).start();
        System.out.println(ring.take() + ring.take());
    }
}
