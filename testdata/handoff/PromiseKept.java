// The write precedes complete(), and the read follows join().
package handoff.promisekept;

import java.util.concurrent.CompletableFuture;

public class PromiseKept {
    private static int status;

    public static void main(String[] args) throws Exception {
        CompletableFuture<Void> promise = new CompletableFuture<>();
        new Thread(() -> {
                    status = 204;
                    promise.complete(null);
                })
                .start();
        promise.join();
        System.out.println(status);
    }
}
