// The pool has four threads but is given one task, and nothing else touches the field.
package executors.singletaskonpool;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class SingleTaskOnPool {
    private static int scanned;

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(4);
        pool.execute(() -> {
            for (int i = 0; i < 9; i++) {
                scanned++;
            }
        });
        pool.shutdown();
    }
}
