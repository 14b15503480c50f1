// Here the class does run on a pool, and the field beside the atomic is plain.
package idioms.atomicbesidethreads;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

public class AtomicBesideThreads {
    private final ExecutorService pool = Executors.newFixedThreadPool(2);
    private final AtomicInteger lineNumber = new AtomicInteger();
    private int longest; // expect: data-race

    public void addAll(List<String> lines) {
        lines.forEach(line -> pool.execute(() -> {
            lineNumber.incrementAndGet();
            longest = Math.max(longest, line.length());
        }));
    }
}
