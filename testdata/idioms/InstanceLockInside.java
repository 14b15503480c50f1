// The inner lock is an instance field, so two instances do not exclude each other.
package idioms.instancelockinside;

public class InstanceLockInside {
    private final Object countLock = new Object();
    private static int opened; // expect: data-race
    private boolean open;

    public synchronized void open() {
        open = true;
        synchronized (countLock) {
            opened++;
        }
    }
}
