// The class keeps its promise with atomic calls only.
package library.safecounters;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
public class SafeCounters {
    private final ConcurrentMap<String, LongAdder> counters = new ConcurrentHashMap<>();
    private final AtomicLong total = new AtomicLong();

    public void count(String name) {
        counters.computeIfAbsent(name, key -> new LongAdder()).increment();
        total.incrementAndGet();
    }

    public long total() {
        return total.get();
    }
}
