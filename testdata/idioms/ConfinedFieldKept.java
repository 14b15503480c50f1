// The field is used on the UI thread only, although the class has a method for any thread.
package idioms.confinedfieldkept;

import androidx.annotation.AnyThread;
import androidx.annotation.UiThread;
import java.util.concurrent.atomic.AtomicInteger;

public class ConfinedFieldKept {
    private final AtomicInteger requests = new AtomicInteger();
    private int scroll;

    @UiThread
    public void onScroll(int by) {
        scroll += by;
    }

    @UiThread
    public int scroll() {
        return scroll;
    }

    @AnyThread
    public void requestLayout() {
        requests.incrementAndGet();
    }
}
