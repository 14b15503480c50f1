// A cached pool starts another thread while the first is busy.
package executors.cachedpool;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;

public class CachedPool {
    private static int served; // expect: data-race (high)

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newCachedThreadPool();
        Runnable request = () -> {
            LockSupport.parkNanos(20_000_000L);
            served++;
        };
        pool.execute(request);
        pool.execute(request);
        pool.shutdown();
    }
}
