// On a timeout the task may still be running when the handler reads its progress.
package executors.slowlookup;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

public class SlowLookup {
    private static int progress; // expect: data-race
    private static String result;
    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(1);
        Future<?> f = pool.submit(() -> {
            for (int i = 0; i < 100000; i++) {
                progress++;
            }
            result = "found";
        });
        try {
            f.get(1, TimeUnit.MILLISECONDS);
            System.out.println(result);
        } catch (TimeoutException e) {
            System.out.println(progress);
        } finally {
            pool.shutdown();
        }
    }
}
