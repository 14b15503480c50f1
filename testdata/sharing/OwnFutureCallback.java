// The completion callback runs on a pool thread and writes the field that callers read.
package sharing.ownfuturecallback;

import java.util.concurrent.CompletableFuture;

public class OwnFutureCallback {
    private int lastStatus; // expect: data-race

    public void refresh() {
        CompletableFuture.supplyAsync(() -> 200).thenAccept(status -> lastStatus = status);
    }

    public int lastStatus() {
        return lastStatus;
    }
}
