// A write to the guarded volatile skips the lock and can be overwritten by advance().
package idioms.guardedvolatilewrite;

import net.jcip.annotations.GuardedBy;

public class GuardedVolatileWrite {
    @GuardedBy("this")
    private volatile int generation; // expect: guarded-by

    public synchronized void advance() {
        generation++;
    }

    public void reset() {
        generation = 0;
    }
}
