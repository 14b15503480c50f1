// Nothing says that the given executor runs tasks on the caller's thread.
package sharing.givenexecutor;

import java.util.concurrent.Executor;

public class GivenExecutor {
    private final Executor executor;
    private boolean flushed; // expect: data-race

    public GivenExecutor(Executor executor) {
        this.executor = executor;
    }

    public void flush() {
        executor.execute(() -> flushed = true);
    }

    public boolean isFlushed() {
        return flushed;
    }
}
