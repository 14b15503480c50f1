// The inner class increments its outer class's private volatile on several pool threads.
package idioms.innerincrement;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class InnerIncrement {
    private final ExecutorService pool = Executors.newFixedThreadPool(4);
    private volatile int completed; // expect: non-atomic-update

    private class Task implements Runnable {
        @Override
        public void run() {
            completed++;
        }
    }

    public void submit() {
        pool.execute(new Task());
    }
}
