// Nothing shows that the future completes on another thread than the one that polls.
package confined.foreigncontinuation;

import java.util.concurrent.CompletableFuture;

public class ForeignContinuation {
    private int replies;

    public void track(CompletableFuture<String> request) {
        request.whenComplete((reply, error) -> replies++);
    }

    public int replies() {
        return replies;
    }
}
