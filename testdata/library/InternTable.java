// putIfAbsent() settles the contest, and the loser adopts the winner's value.
package library.interntable;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.LongAdder;

@InternTable.ThreadSafe public class InternTable {
    @Retention(RetentionPolicy.CLASS) @interface ThreadSafe {
    }
    private final ConcurrentMap<String, LongAdder> table = new ConcurrentHashMap<>();
    public LongAdder of(String n) {
        LongAdder m = table.get(n);
        if (m == null) {
            LongAdder fresh = new LongAdder();
            m = table.putIfAbsent(n, fresh);
            if (m == null) {
                m = fresh;
            }
        }
        return m;
    }
}
