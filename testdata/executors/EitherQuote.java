// anyOf() waits for one input only, so the other may still be writing.
package executors.eitherquote;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

public class EitherQuote {
    private static int slowPrice; // expect: data-race

    public static void main(String[] args) throws Exception {
        CompletableFuture<Integer> fast = CompletableFuture.supplyAsync(() -> 300);
        CompletableFuture<Integer> slow = CompletableFuture.supplyAsync(() -> {
            LockSupport.parkNanos(40_000_000L);
            return slowPrice = 250;
        });
        CompletableFuture.anyOf(fast, slow).join();
        System.out.println(slowPrice);
        slow.join();
    }
}
