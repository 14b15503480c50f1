// A sequential executor runs its tasks one at a time, in order, even on a pool.
package frameworks.guavasequential;

import com.google.common.util.concurrent.MoreExecutors;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

public class GuavaSequential {
    private final Executor serial = MoreExecutors.newSequentialExecutor(Executors.newCachedThreadPool());
    private int events;

    public void post() {
        serial.execute(() -> events++);
    }
}
