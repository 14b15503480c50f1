// However often the helpers enter the monitor again, it is still held when they return.
package confined.deepreentry;

public class DeepReentry {
    private final Object lock = new Object();
    private int size;

    public void replace() {
        synchronized (lock) {
            removeGroup();
            size++;
        }
    }

    public void removeGroup() {
        synchronized (lock) {
            removeEntry();
            size--;
        }
    }

    public void removeEntry() {
        synchronized (lock) {
            unlink();
            size--;
        }
    }

    public void unlink() {
        synchronized (lock) {
            size--;
        }
    }
}
