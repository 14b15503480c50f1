// The assertion states a precondition, and the one caller in sight meets it.
package idioms.holdslockcontract;

public class HoldsLockContract {
    private int pending;

    public synchronized void enqueue() {
        enqueueLocked();
    }

    public void enqueueLocked() {
        assert Thread.holdsLock(this);
        pending++;
    }
}
