// The callback made under the monitor runs later on the executor without it.
package library.deferredreset;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

public class DeferredReset {
    private final Executor executor = Executors.newCachedThreadPool();
    private int errors; // expect: data-race

    public synchronized void fail() {
        if (++errors > 3) {
            executor.execute(() -> errors = 0);
        }
    }
}
