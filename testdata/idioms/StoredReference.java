// The method reference in the field is invoked only under the monitor.
package idioms.storedreference;

public class StoredReference {
    private final Runnable onChange = this::bump;
    private int version;

    public synchronized void change() {
        onChange.run();
    }

    public synchronized int version() {
        return version;
    }

    private void bump() {
        version++;
    }
}
