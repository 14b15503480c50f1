// Entering a ReentrantLock's monitor has nothing to do with holding the lock.
package locks.monitoroflock;

import java.util.concurrent.locks.ReentrantLock;

public class MonitorOfLock {
    private final ReentrantLock lock = new ReentrantLock();
    private int level; // expect: data-race

    private void raise() {
        lock.lock();
        try {
            level++;
        } finally {
            lock.unlock();
        }
    }

    private void lower() {
        synchronized (lock) {
            level--;
        }
    }

    public static void main(String[] args) throws Exception {
        MonitorOfLock tank = new MonitorOfLock();
        new Thread(tank::raise).start();
        tank.lower();
    }
}
