// The permit is given back before the write.
package locks.earlyrelease;

import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;

public class EarlyRelease {
    private static final Semaphore TURN = new Semaphore(1);
    private static int prints; // expect: data-race

    private static void print() {
        TURN.acquireUninterruptibly();
        TURN.release();
        LockSupport.parkNanos(20_000_000L);
        prints++;
    }

    public static void main(String[] args) throws Exception {
        new Thread(EarlyRelease::print).start();
        print();
    }
}
