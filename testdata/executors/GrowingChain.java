// Each turn of the loop adds a stage that depends on the one before.
package executors.growingchain;

import java.util.concurrent.CompletableFuture;

public class GrowingChain {
    private static int step;

    public static void main(String[] args) throws Exception {
        CompletableFuture<Void> chain = CompletableFuture.completedFuture(null);
        for (int i = 0; i < 3; i++) {
            chain = chain.thenRunAsync(() -> step++);
        }
        chain.join();
        System.out.println(step);
    }
}
