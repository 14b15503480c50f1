// The same spelling is correct on a volatile field.
package idioms.volatilecheckinhelpers;

public class VolatileCheckInHelpers {
    private volatile StringBuilder banner;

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
