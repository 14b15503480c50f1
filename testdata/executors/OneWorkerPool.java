// A fixed pool of one thread runs its tasks one after another.
package executors.oneworkerpool;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class OneWorkerPool {
    private static int written;

    public static void main(String[] args) throws Exception {
        ExecutorService writer = Executors.newFixedThreadPool(1);
        for (int i = 0; i < 3; i++) {
            writer.execute(() -> written++);
        }
        writer.shutdown();
    }
}
