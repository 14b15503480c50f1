// thenCompose() completes only when the inner future has.
package executors.composedlogin;

import java.util.concurrent.CompletableFuture;

public class ComposedLogin {
    private static String token;
    private static String profile;

    private static CompletableFuture<String> fetchProfile() {
        return CompletableFuture.supplyAsync(() -> profile = "ann:" + token);
    }

    public static void main(String[] args) throws Exception {
        CompletableFuture.supplyAsync(() -> token = "t0")
                .thenCompose(t -> fetchProfile())
                .join();
        System.out.println(token + profile);
    }
}
