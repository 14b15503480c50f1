// Every future in the list is waited for before the unlocked read.
package executors.futurelist;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class FutureList {
    private long sum;

    private synchronized void add(int value) {
        sum += value;
    }

    public static void main(String[] args) throws Exception {
        FutureList totals = new FutureList();
        ExecutorService pool = Executors.newFixedThreadPool(3);
        List<Future<?>> futures = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            int value = i;
            futures.add(pool.submit(() -> totals.add(value)));
        }
        for (Future<?> future : futures) {
            future.get();
        }
        System.out.println(totals.sum);
        pool.shutdown();
    }
}
