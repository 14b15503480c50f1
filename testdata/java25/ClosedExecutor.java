// close() waits for all tasks before the unlocked read.
package java25.closedexecutor;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class ClosedExecutor {
    private static int fetched;

    private static synchronized void fetch() {
        fetched++;
    }

    public static void main(String[] args) throws Exception {
        try (ExecutorService pool = Executors.newVirtualThreadPerTaskExecutor()) {
            for (int i = 0; i < 3; i++) {
                pool.submit(ClosedExecutor::fetch);
            }
        }
        System.out.println(fetched);
    }
}
