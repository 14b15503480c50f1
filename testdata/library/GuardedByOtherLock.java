// Every access holds a monitor, but not the one that the annotation names.
package library.guardedbyotherlock;

import javax.annotation.concurrent.GuardedBy;

public class GuardedByOtherLock {
    private final Object stateLock = new Object();

    @GuardedBy("stateLock")
    private int state; // expect: guarded-by

    public synchronized void advance() {
        state++;
    }
}
