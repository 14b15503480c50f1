// Each task is waited for before the next is submitted.
package executors.oneatatime;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class OneAtATime {
    private static int page;

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(4);
        for (int i = 0; i < 3; i++) {
            pool.submit(() -> page++).get();
        }
        System.out.println(page);
        pool.shutdown();
    }
}
