// Every future in the list is awaited before the locked total is read.
package executors.futurebatch;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class FutureBatch {
    private long bytes;
    private synchronized void add(int n) {
        bytes += n;
    }
    private static void awaitAll(List<Future<?>> fs) throws Exception {
        for (Future<?> f : fs) {
            f.get();
        }
    }
    public static void main(String[] args) throws Exception {
        FutureBatch b = new FutureBatch();
        ExecutorService pool = Executors.newFixedThreadPool(3);
        List<Future<?>> fs = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            fs.add(pool.submit(() -> b.add(7)));
        }
        awaitAll(fs);
        System.out.println(b.bytes);
        pool.shutdown();
    }
}
