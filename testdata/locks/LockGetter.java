// The getter returns the same final monitor that the class uses directly.
package locks.lockgetter;

public class LockGetter {
    private final Object mutex = new Object();
    private int children;

    private Object treeLock() {
        return mutex;
    }

    private void add() {
        synchronized (mutex) {
            children++;
        }
    }

    public static void main(String[] args) throws Exception {
        LockGetter panel = new LockGetter();
        new Thread(panel::add).start();
        synchronized (panel.treeLock()) {
            panel.children--;
        }
    }
}
