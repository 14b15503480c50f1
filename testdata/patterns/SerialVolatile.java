// All increments of the volatile run on one serial executor, and main only reads it.
package patterns.serialvolatile;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class SerialVolatile {
    private static volatile int processed;

    public static void main(String[] args) throws Exception {
        ExecutorService loop = Executors.newSingleThreadExecutor();
        for (int i = 0; i < 3; i++) {
            loop.execute(() -> processed++);
        }
        System.out.println(processed);
        loop.shutdown();
    }
}
