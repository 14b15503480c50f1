// The writer takes all three permits, so it excludes the readers, who take one each.
package locks.allpermits;

import java.util.concurrent.Semaphore;

public class AllPermits {
    private static final Semaphore PERMITS = new Semaphore(3);
    private static int value;

    private static void read() {
        PERMITS.acquireUninterruptibly();
        try {
            System.out.println(value);
        } finally {
            PERMITS.release();
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(AllPermits::read).start();
        new Thread(AllPermits::read).start();
        PERMITS.acquire(3);
        try {
            value = 1;
        } finally {
            PERMITS.release(3);
        }
    }
}
