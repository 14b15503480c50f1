// size() skips the ReentrantLock that the other methods hold.
package library.slottable;

import java.util.concurrent.locks.ReentrantLock;

public class SlotTable {
    private final ReentrantLock lock = new ReentrantLock();
    private int size; // expect: data-race (high)

    public void claim() {
        lock.lock();
        try {
            size++;
        } finally {
            lock.unlock();
        }
    }

    public void free() {
        lock.lock();
        try {
            size--;
        } finally {
            lock.unlock();
        }
    }

    public int size() {
        return size;
    }
}
