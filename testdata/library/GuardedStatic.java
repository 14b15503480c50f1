// reset() holds the instance's monitor, not the class's that the annotation names.
package library.guardedstatic;

import net.jcip.annotations.GuardedBy;

public class GuardedStatic {
    @GuardedBy("GuardedStatic.class")
    private static int instances; // expect: guarded-by (high)

    public static synchronized void created() {
        instances++;
    }

    public synchronized void reset() {
        instances = 0; // change: instances
    }
}
