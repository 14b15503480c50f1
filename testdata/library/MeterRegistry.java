// Two callers can both miss, and the second put() discards the first one's meter.
package library.meterregistry;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.LongAdder;

@MeterRegistry.ThreadSafe public class MeterRegistry {
    private final ConcurrentMap<String, LongAdder> meters = new ConcurrentHashMap<>(); // expect: non-atomic-update
    @Retention(RetentionPolicy.CLASS) @interface ThreadSafe {
    }
    public LongAdder meter(String n) {
        LongAdder m = meters.get(n);
        if (m == null) {
            m = new LongAdder();
            meters.put(n, m);
        }
        return m;
    }
}
