// The serial executor orders its own tasks, but not main's read.
package executors.serialandcaller;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class SerialAndCaller {
    private static int queued; // expect: data-race

    public static void main(String[] args) throws Exception {
        ExecutorService loop = Executors.newSingleThreadExecutor();
        loop.execute(() -> queued++);
        loop.execute(() -> queued++);
        System.out.println(queued);
        loop.shutdown();
    }
}
