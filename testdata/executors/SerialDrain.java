// Tasks of a serial executor run in order, so waiting for the last one waits for them all.
package executors.serialdrain;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class SerialDrain {
    private static int queued;

    public static void main(String[] args) throws Exception {
        ExecutorService loop = Executors.newSingleThreadExecutor();
        loop.execute(() -> queued++);
        loop.submit(() -> queued++).get();
        System.out.println(queued);
        loop.shutdown();
    }
}
