// The lock is dropped for the slow call, and the byte count is updated in that gap.
package locks.gapinthemiddle;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

public class GapInTheMiddle {
    private final Lock lock = new ReentrantLock();
    private int flushes;
    private long bytes; // expect: data-race

    private void flush() {
        lock.lock();
        try {
            flushes++;
            lock.unlock();
            try {
                LockSupport.parkNanos(30_000_000L);
                bytes += 512;
            } finally {
                lock.lock();
            }
            flushes++;
        } finally {
            lock.unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        GapInTheMiddle log = new GapInTheMiddle();
        new Thread(log::flush).start();
        log.flush();
    }
}
