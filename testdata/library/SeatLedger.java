// release() holds the object's monitor, not the lock that the annotation names.
package library.seatledger;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

public class SeatLedger {
    @Retention(RetentionPolicy.CLASS) @interface GuardedBy {
        String value();
    }
    private final Object lock = new Object();
    @GuardedBy("lock") private int taken; // expect: guarded-by
    public void take() {
        synchronized (lock) {
            taken++;
        }
    }
    public synchronized void release() {
        taken--;
    }
}
