// Main joins the first stage, not the dependent one that writes the receipt.
package executors.joinedtooearly;

import java.util.concurrent.CompletableFuture;

public class JoinedTooEarly {
    private static int charged;
    private static String receipt; // expect: data-race

    public static void main(String[] args) throws Exception {
        CompletableFuture<Void> charge = CompletableFuture.runAsync(() -> charged = 30);
        CompletableFuture<Void> mail = charge.thenRunAsync(() -> receipt = "paid " + charged);
        charge.join();
        System.out.println(charged + " " + receipt);
        mail.join();
    }
}
