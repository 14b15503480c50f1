// Each object's field is written under that object's lock.
package idioms.guardedeachreceiver;

import net.jcip.annotations.GuardedBy;

public class GuardedEachReceiver {
    private final Object lock = new Object();

    @GuardedBy("lock")
    private int stock;

    public void moveTo(GuardedEachReceiver other) {
        synchronized (lock) {
            stock--;
        }
        synchronized (other.lock) {
            other.stock++;
        }
    }
}
