// The scheduled task writes the rate that callers read.
package library.raterefresher;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

public class RateRefresher {
    private final ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor();
    private double rate; // expect: data-race

    public void start() {
        scheduler.scheduleAtFixedRate(() -> rate = Math.random(), 0, 1, TimeUnit.MINUTES);
    }

    public double convert(double amount) {
        return amount * rate;
    }
}
