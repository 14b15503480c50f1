// Two periodic tasks on a pool of two threads can run at the same time.
package executors.twoschedules;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

public class TwoSchedules {
    private static int ticks; // expect: data-race

    public static void main(String[] args) throws Exception {
        ScheduledExecutorService scheduler = Executors.newScheduledThreadPool(2);
        scheduler.scheduleAtFixedRate(() -> ticks++, 0, 5, TimeUnit.MILLISECONDS);
        scheduler.scheduleWithFixedDelay(() -> ticks = 0, 0, 5, TimeUnit.MILLISECONDS);
        Thread.sleep(60);
        scheduler.shutdown();
    }
}
