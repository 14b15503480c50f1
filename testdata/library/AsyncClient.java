// The completion callback decrements the count on a pool thread without the monitor.
package library.asyncclient;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

public class AsyncClient {
    private int inFlight; // expect: data-race
    public synchronized CompletableFuture<String> call(Supplier<String> s) {
        inFlight++;
        return CompletableFuture.supplyAsync(s).whenCompleteAsync((r, e) -> inFlight--);
    }
    public synchronized int inFlight() {
        return inFlight;
    }
}
