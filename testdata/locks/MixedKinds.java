// A ReentrantLock's monitor is unrelated to the lock itself.
package locks.mixedkinds;

import java.util.concurrent.locks.ReentrantLock;

public class MixedKinds {
    private final ReentrantLock lock = new ReentrantLock();
    private int level; // expect: data-race
    void raise() {
        lock.lock();
        try {
            level++;
        } finally {
            lock.unlock();
        }
    }
    void lower() {
        synchronized (lock) {
            level--;
        }
    }
    public static void main(String[] args) throws Exception {
        MixedKinds m = new MixedKinds();
        new Thread(m::raise).start();
        m.lower();
    }
}
