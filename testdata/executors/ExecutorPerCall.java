// Each call makes a serial executor of its own, so the two tasks are on different threads.
package executors.executorpercall;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class ExecutorPerCall {
    private static int exports; // expect: data-race

    private static void export() {
        ExecutorService worker = Executors.newSingleThreadExecutor();
        worker.execute(() -> exports++);
        worker.shutdown();
    }

    public static void main(String[] args) throws Exception {
        export();
        export();
    }
}
