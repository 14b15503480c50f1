// A work-stealing pool runs the tasks together.
package executors.stealingpool;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;

public class StealingPool {
    private static int crawled; // expect: data-race

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newWorkStealingPool(2);
        Runnable crawl = () -> {
            LockSupport.parkNanos(20_000_000L);
            crawled++;
        };
        Future<?> first = pool.submit(crawl);
        Future<?> second = pool.submit(crawl);
        first.get();
        second.get();
    }
}
