// The annotated method may assume the lock: holding it is its callers' duty.
package library.guardedmethodcontract;

import com.google.errorprone.annotations.concurrent.GuardedBy;

public class GuardedMethodContract {
    @GuardedBy("this")
    private int depth;

    public synchronized void push() {
        pushLocked();
    }

    @GuardedBy("this")
    protected void pushLocked() {
        depth++;
    }
}
