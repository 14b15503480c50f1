// The loop ends only when tryLock() has succeeded.
package locks.spinforlock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class SpinForLock {
    private static final Lock LOCK = new ReentrantLock();
    private static int turns;

    private static void play() {
        while (!LOCK.tryLock()) {
            Thread.yield();
        }
        try {
            turns++;
        } finally {
            LOCK.unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(SpinForLock::play).start();
        play();
    }
}
