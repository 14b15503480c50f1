// shutdown() does not wait for running tasks.
package executors.shutdownonly;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class ShutdownOnly {
    private static int indexed; // expect: data-race

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        pool.execute(() -> indexed = 10);
        pool.shutdown();
        System.out.println(indexed);
    }
}
