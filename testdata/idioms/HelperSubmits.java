// The helper submits the lambda to a pool, where the caller's monitor is not held.
package idioms.helpersubmits;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class HelperSubmits {
    private final ExecutorService pool = Executors.newFixedThreadPool(2);
    private int writes; // expect: data-race

    public synchronized void write() {
        later(() -> writes++);
    }

    private void later(Runnable step) {
        pool.submit(step);
    }
}
