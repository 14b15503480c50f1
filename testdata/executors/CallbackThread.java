// A plain thenAccept() may run on the completing thread, concurrently with main.
package executors.callbackthread;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

public class CallbackThread {
    private static int replies; // expect: data-race

    public static void main(String[] args) throws Exception {
        CompletableFuture<Void> done = CompletableFuture.supplyAsync(() -> {
                    LockSupport.parkNanos(30_000_000L);
                    return "ok";
                })
                .thenAccept(reply -> replies++);
        replies++;
        done.join();
    }
}
