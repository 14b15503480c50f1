// The joining loop starts at one, so the first thread is never joined.
package threads.offbyonejoin;

import java.util.concurrent.locks.LockSupport;

public class OffByOneJoin {
    private static int done; // expect: data-race

    private static synchronized void finish() {
        done++;
    }

    public static void main(String[] args) throws Exception {
        Thread[] workers = new Thread[3];
        for (int i = 0; i < workers.length; i++) {
            long delay = i == 0 ? 50_000_000L : 0;
            workers[i] = new Thread(() -> {
                LockSupport.parkNanos(delay);
                finish();
            });
            workers[i].start();
        }
        for (int i = 1; i < workers.length; i++) {
            workers[i].join();
        }
        System.out.println(done);
    }
}
