// invokeAll() orders the tasks before main, but not with each other.
package executors.batchoverlap;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class BatchOverlap {
    private static int checked; // expect: data-race

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        Callable<Integer> check = () -> ++checked;
        pool.invokeAll(List.of(check, check));
        System.out.println(checked);
        pool.shutdown();
    }
}
