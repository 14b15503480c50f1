// Main waits for one pool, but the write is on the other.
package executors.otherpoolawaited;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

public class OtherPoolAwaited {
    private static int logged; // expect: data-race

    public static void main(String[] args) throws Exception {
        ExecutorService work = Executors.newFixedThreadPool(2);
        ExecutorService log = Executors.newFixedThreadPool(2);
        work.execute(() -> System.out.println("working"));
        log.execute(() -> logged = 1);
        work.shutdown();
        log.shutdown();
        if (work.awaitTermination(1, TimeUnit.SECONDS)) {
            System.out.println(logged);
        }
    }
}
