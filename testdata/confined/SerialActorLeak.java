// One getter reads the executor's state on the caller's thread.
package confined.serialactorleak;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class SerialActorLeak {
    private final ExecutorService mailbox = Executors.newSingleThreadExecutor();
    private int orders; // expect: data-race

    public void order() {
        mailbox.execute(() -> orders++);
    }

    public int orders() {
        return orders;
    }
}
