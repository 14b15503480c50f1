// The full list is swapped out under the monitor, after which only the flusher has it.
package objects.swappedbatch;

import java.util.ArrayList;
import java.util.List;

public class SwappedBatch {
    private List<String> pending = new ArrayList<>();

    private synchronized void add(String line) {
        pending.add(line);
    }

    private void flush() {
        List<String> batch;
        synchronized (this) {
            batch = pending;
            pending = new ArrayList<>();
        }
        for (String line : batch) {
            System.out.println(line);
        }
    }

    public static void main(String[] args) throws Exception {
        SwappedBatch log = new SwappedBatch();
        new Thread(() -> log.add("a")).start();
        log.flush();
    }
}
