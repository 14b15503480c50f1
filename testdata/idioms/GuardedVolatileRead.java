// The guarded field is volatile, so only its writes need the lock.
package idioms.guardedvolatileread;

import net.jcip.annotations.GuardedBy;

public class GuardedVolatileRead {
    @GuardedBy("this")
    private volatile int generation;

    public synchronized void advance() {
        generation++;
    }

    public int generation() {
        return generation;
    }
}
