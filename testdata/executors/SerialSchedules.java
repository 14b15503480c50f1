// Both periodic tasks run on the one thread of a single-thread scheduler.
package executors.serialschedules;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

public class SerialSchedules {
    private static int ticks;

    public static void main(String[] args) throws Exception {
        ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor();
        scheduler.scheduleAtFixedRate(() -> ticks++, 0, 5, TimeUnit.MILLISECONDS);
        scheduler.scheduleWithFixedDelay(() -> ticks = 0, 0, 5, TimeUnit.MILLISECONDS);
        Thread.sleep(60);
        scheduler.shutdown();
    }
}
