// The method holds its own lock while it writes the other object's field.
package idioms.guardedotherreceiver;

import net.jcip.annotations.GuardedBy;

public class GuardedOtherReceiver {
    private final Object lock = new Object();

    @GuardedBy("lock")
    private int stock; // expect: guarded-by

    public void moveTo(GuardedOtherReceiver other) {
        synchronized (lock) {
            stock--;
            other.stock++; // change: stock
        }
    }
}
