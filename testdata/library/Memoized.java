// The double check is on a volatile, and the supplier is touched only under the monitor.
package library.memoized;

import java.util.function.Supplier;

public class Memoized {
    private Supplier<String> source;
    private volatile String value;
    public Memoized(Supplier<String> source) {
        this.source = source;
    }
    public String get() {
        String v = value;
        if (v == null) {
            synchronized (this) {
                v = value;
                if (v == null) {
                    v = String.valueOf(source.get());
                    value = v;
                    source = null;
                }
            }
        }
        return v;
    }
}
