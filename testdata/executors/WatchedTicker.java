// Main reads the count that the periodic task keeps writing.
package executors.watchedticker;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

public class WatchedTicker {
    private static long ticks; // expect: data-race

    public static void main(String[] args) throws Exception {
        ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor();
        scheduler.scheduleAtFixedRate(() -> ticks++, 0, 5, TimeUnit.MILLISECONDS);
        Thread.sleep(40);
        System.out.println(ticks);
        scheduler.shutdown();
    }
}
