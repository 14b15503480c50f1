// The sweeper thread mutates the map without the monitor that callers hold.
package library.expiringcache;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

public class ExpiringCache {
    private final Map<String, Long> deadlines = new HashMap<>(); // expect: unsafe-shared-object
    public void startSweeper(ScheduledExecutorService timer) {
        timer.scheduleAtFixedRate(this::sweep, 1, 1, TimeUnit.SECONDS);
    }
    private void sweep() {
        deadlines.values().removeIf(d -> d < System.nanoTime());
    }
    public synchronized void put(String k, long d) {
        deadlines.put(k, d);
    }
}
