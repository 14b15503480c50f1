// computeIfAbsent() on a plain HashMap is a write.
package objects.memotable;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class MemoTable {
    private static final Map<Integer, Long> SQUARES = new HashMap<>(); // expect: unsafe-shared-object

    private static long square(int n) {
        return SQUARES.computeIfAbsent(n, k -> (long) k * k);
    }

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        pool.submit(() -> square(2));
        pool.submit(() -> square(3));
        pool.shutdown();
    }
}
