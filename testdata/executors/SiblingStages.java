// Two stages that depend on the same future are not ordered with each other.
package executors.siblingstages;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class SiblingStages {
    private static int notified; // expect: data-race

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(3);
        CompletableFuture<String> order = CompletableFuture.supplyAsync(() -> "A-17", pool);
        CompletableFuture<Void> mail = order.thenAcceptAsync(id -> notified++, pool);
        CompletableFuture<Void> text = order.thenAcceptAsync(id -> notified++, pool);
        mail.join();
        text.join();
        pool.shutdown();
    }
}
