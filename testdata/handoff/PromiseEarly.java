// The promise is completed before the write.
package handoff.promiseearly;

import java.util.concurrent.CompletableFuture;

public class PromiseEarly {
    private static int status; // expect: data-race

    public static void main(String[] args) throws Exception {
        CompletableFuture<Void> promise = new CompletableFuture<>();
        new Thread(() -> {
                    promise.complete(null);
                    status = 204;
                })
                .start();
        promise.join();
        System.out.println(status);
    }
}
