// The direct executor runs the task in place, under the caller's monitor.
package frameworks.guavadirect;

import com.google.common.util.concurrent.MoreExecutors;
import java.util.concurrent.Executor;

public class GuavaDirect {
    private final Executor executor = MoreExecutors.directExecutor();
    private int events;

    public synchronized void post() {
        executor.execute(() -> events++);
    }
}
