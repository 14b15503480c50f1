// The pool comes from a helper and is kept in a field; it has several threads.
package executors.poolfromfactory;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class PoolFromFactory {
    private final ExecutorService workers = newPool(3);
    private int graded; // expect: data-race

    private static ExecutorService newPool(int size) {
        return Executors.newFixedThreadPool(size);
    }

    private void grade() {
        workers.submit(() -> {
            graded++;
        });
    }

    public static void main(String[] args) throws Exception {
        PoolFromFactory exam = new PoolFromFactory();
        exam.grade();
        exam.grade();
        exam.workers.shutdown();
    }
}
