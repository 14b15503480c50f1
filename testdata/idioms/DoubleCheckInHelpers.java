// Double-checked locking on a plain field, spelled with a temporary, helpers and early returns.
package idioms.doublecheckinhelpers;

public class DoubleCheckInHelpers {
    private StringBuilder banner; // expect: double-checked-locking

    public CharSequence banner() {
        boolean missing = isMissing();
        if (!missing) {
            return banner;
        }
        create();
        return banner;
    }

    private boolean isMissing() {
        return banner == null;
    }

    private synchronized void create() {
        if (!isMissing()) {
            return;
        }
        banner = new StringBuilder("welcome");
    }
}
