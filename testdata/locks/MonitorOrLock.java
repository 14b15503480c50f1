// One method holds the monitor and the other the ReentrantLock.
package locks.monitororlock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class MonitorOrLock {
    private final Lock lock = new ReentrantLock();
    private int guests; // expect: data-race

    private synchronized void arrive() {
        guests++;
    }

    private void leave() {
        lock.lock();
        try {
            guests--;
        } finally {
            lock.unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        MonitorOrLock hall = new MonitorOrLock();
        new Thread(hall::arrive).start();
        hall.leave();
    }
}
