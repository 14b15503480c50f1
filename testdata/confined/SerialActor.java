// All state is touched only by tasks of the class's own serial executor.
package confined.serialactor;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class SerialActor {
    private final ExecutorService mailbox = Executors.newSingleThreadExecutor();
    private final Map<String, Integer> stock = new HashMap<>();
    private int orders;

    public void order(String item) {
        mailbox.execute(() -> {
            stock.merge(item, -1, Integer::sum);
            orders++;
        });
    }

    public Future<Integer> orders() {
        return mailbox.submit(() -> orders);
    }
}
