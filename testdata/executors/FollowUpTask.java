// The first task submits the second as its last action, which orders them even on a pool.
package executors.followuptask;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class FollowUpTask {
    private static int stage;

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        pool.execute(() -> {
            stage = 1;
            pool.execute(() -> {
                stage++;
                pool.shutdown();
            });
        });
    }
}
