// awaitTermination() returned false, so the task may still be running.
package executors.gaveupwaiting;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

public class GaveUpWaiting {
    private static int written; // expect: data-race

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        pool.execute(() -> {
            LockSupport.parkNanos(60_000_000L);
            written = 4;
        });
        pool.shutdown();
        if (!pool.awaitTermination(1, TimeUnit.MILLISECONDS)) {
            System.out.println("only " + written);
        }
    }
}
