// The handler for the timeout reads the progress while the task is still running.
package executors.timeoutfallback;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;

public class TimeoutFallback {
    private static int progress; // expect: data-race

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        Future<?> job = pool.submit(() -> {
            LockSupport.parkNanos(80_000_000L);
            progress = 100;
        });
        try {
            job.get(5, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            System.out.println("stuck at " + progress);
        }
        pool.shutdown();
    }
}
