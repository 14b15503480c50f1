// exceptionally() and whenComplete() run after the stage before them, and main joins the last.
package executors.recoveredstage;

import java.util.concurrent.CompletableFuture;

public class RecoveredStage {
    private static int attempts;

    private static String call() {
        attempts++;
        throw new IllegalStateException("down");
    }

    public static void main(String[] args) throws Exception {
        CompletableFuture.supplyAsync(RecoveredStage::call)
                .exceptionally(error -> "retry " + attempts++)
                .whenComplete((value, error) -> attempts++)
                .join();
        System.out.println(attempts);
    }
}
