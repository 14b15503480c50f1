// The inner class increments the volatile under the outer object's monitor.
package idioms.innerlockedincrement;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class InnerLockedIncrement {
    private final ExecutorService pool = Executors.newFixedThreadPool(4);
    private volatile int completed;

    private class Task implements Runnable {
        @Override
        public void run() {
            synchronized (InnerLockedIncrement.this) {
                completed++;
            }
        }
    }

    public void submit() {
        pool.execute(new Task());
    }

    public int completed() {
        return completed;
    }
}
