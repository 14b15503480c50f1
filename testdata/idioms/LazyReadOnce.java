// The immutable value is cached through a race, but the field is read once.
package idioms.lazyreadonce;

import net.jcip.annotations.ThreadSafe;

@ThreadSafe
public class LazyReadOnce {
    private String text;

    public String text() {
        String local = text;
        if (local == null) {
            text = local = Integer.toHexString(255);
        }
        return local;
    }
}
