// All ring state is accessed under the lock, which await() takes again before returning.
package locks.ringslots;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class RingSlots {
    private final Lock lock = new ReentrantLock();
    private final Condition filled = lock.newCondition();
    private final int[] slots = new int[8];
    private int head;
    private int tail;
    void put(int v) {
        lock.lock();
        try {
            slots[tail++ % 8] = v;
            filled.signal();
        } finally {
            lock.unlock();
        }
    }
    int take() throws InterruptedException {
        lock.lockInterruptibly();
        try {
            while (head == tail) {
                filled.await();
            }
            return slots[head++ % 8];
        } finally {
            lock.unlock();
        }
    }
    public static void main(String[] args) throws Exception {
        RingSlots r = new RingSlots();
        new Thread(() -> r.put(3)).start();
        System.out.println(r.take());
    }
}
