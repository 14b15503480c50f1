// The object has only final fields, and the field is read exactly once outside the lock.
package idioms.immutabledoublecheck;

public class ImmutableDoubleCheck {
    public static final class Range {
        final int low;
        final int high;

        Range(int low, int high) {
            this.low = low;
            this.high = high;
        }
    }

    private Range range;

    public Range range() {
        Range local = range;
        if (local == null) {
            synchronized (this) {
                local = range;
                if (local == null) {
                    local = new Range(1, 9);
                    range = local;
                }
            }
        }
        return local;
    }
}
