// One caller does not meet the asserted precondition.
package idioms.holdslockbroken;

public class HoldsLockBroken {
    private int pending; // expect: data-race

    public synchronized void enqueue() {
        enqueueLocked();
    }

    public void enqueueFast() {
        enqueueLocked();
    }

    private void enqueueLocked() {
        assert Thread.holdsLock(this);
        pending++;
    }
}
