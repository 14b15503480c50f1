// Callbacks on the direct executor run on whichever pool thread finished the task.
package frameworks.guavacallback;

import com.google.common.util.concurrent.FutureCallback;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListeningExecutorService;
import com.google.common.util.concurrent.MoreExecutors;
import java.util.concurrent.Executors;

public class GuavaCallback {
    private final ListeningExecutorService pool = MoreExecutors.listeningDecorator(Executors.newFixedThreadPool(4));
    private int succeeded; // expect: data-race

    public void fetch(String url) {
        Futures.addCallback(
                pool.submit(() -> url.length()),
                new FutureCallback<Integer>() {
                    @Override
                    public void onSuccess(Integer length) {
                        succeeded++;
                    }

                    @Override
                    public void onFailure(Throwable error) {}
                },
                MoreExecutors.directExecutor());
    }
}
