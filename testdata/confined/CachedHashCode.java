// The hash is read once and every thread computes the same value.
package confined.cachedhashcode;

import net.jcip.annotations.Immutable;

@Immutable
public final class CachedHashCode {
    private final String name = "key";
    private int hash;

    @Override
    public int hashCode() {
        int h = hash;
        if (h == 0) {
            h = name.hashCode();
            hash = h;
        }
        return h;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CachedHashCode;
    }
}
