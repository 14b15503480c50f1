// The static is guarded by the static lock, whatever else is held.
package idioms.staticlockinside;

public class StaticLockInside {
    private static final Object COUNT_LOCK = new Object();
    private static int opened;
    private boolean open;

    public synchronized void open() {
        open = true;
        synchronized (COUNT_LOCK) {
            opened++;
        }
    }
}
