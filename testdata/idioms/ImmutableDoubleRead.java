// The second unlocked read may return null although the first did not.
package idioms.immutabledoubleread;

public class ImmutableDoubleRead {
    public static final class Range {
        final int low;
        final int high;

        Range(int low, int high) {
            this.low = low;
            this.high = high;
        }
    }

    private Range range; // expect: double-checked-locking

    public Range range() {
        if (range == null) {
            synchronized (this) {
                if (range == null) {
                    range = new Range(1, 9);
                }
            }
        }
        return range;
    }
}
