// The second get() and the set() hold one monitor, as in the lazy getters that Lombok writes.
package idioms.atomiclazygetter;

import java.util.concurrent.atomic.AtomicReference;

public class AtomicLazyGetter {
    private final AtomicReference<Object> cached = new AtomicReference<>();

    public String value() {
        Object value = cached.get();
        if (value == null) {
            synchronized (cached) {
                value = cached.get();
                if (value == null) {
                    value = "computed";
                    cached.set(value);
                }
            }
        }
        return (String) value;
    }
}
