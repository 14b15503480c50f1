// The second read of the plain field may return null although the first did not.
package idioms.lazyreadtwice;

import net.jcip.annotations.ThreadSafe;

@ThreadSafe
public class LazyReadTwice {
    private String text; // expect: unsafe-publication

    public String text() {
        if (text == null) {
            text = Integer.toHexString(255);
        }
        return text;
    }
}
