// cancel() does not wait for a task that is already running.
package executors.cancelledjob;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;

public class CancelledJob {
    private static int rows; // expect: data-race

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        Future<?> job = pool.submit(() -> {
            rows = 5;
            LockSupport.parkNanos(80_000_000L);
        });
        Thread.sleep(20);
        job.cancel(false);
        System.out.println(rows);
        pool.shutdown();
    }
}
