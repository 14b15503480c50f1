// Two asynchronous stages hang off the same future and run side by side.
package executors.forkedstages;

import java.util.concurrent.CompletableFuture;

public class ForkedStages {
    private static int base;
    private static int notices; // expect: data-race
    public static void main(String[] args) throws Exception {
        CompletableFuture<Void> root = CompletableFuture.runAsync(() -> base = 2);
        CompletableFuture<Void> mail = root.thenRunAsync(() -> notices += base);
        CompletableFuture<Void> text = root.thenRunAsync(() -> notices += base);
        CompletableFuture.allOf(mail, text).join();
    }
}
