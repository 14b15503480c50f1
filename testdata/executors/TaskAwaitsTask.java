// The second task waits for the first one's future before it reads.
package executors.taskawaitstask;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class TaskAwaitsTask {
    private static int parsed;

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        Future<?> parse = pool.submit(() -> parsed = 6);
        pool.submit(() -> {
                    parse.get();
                    return parsed * 2;
                })
                .get();
        pool.shutdown();
    }
}
