// The field is written on the UI thread and read by a method that any thread may call.
package idioms.confinedfieldleaks;

import androidx.annotation.AnyThread;
import androidx.annotation.UiThread;

public class ConfinedFieldLeaks {
    private int scroll; // expect: data-race

    @UiThread
    public void onScroll(int by) {
        scroll += by;
    }

    @AnyThread
    public int scroll() {
        return scroll;
    }
}
