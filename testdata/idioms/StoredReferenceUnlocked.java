// The method reference in the field is invoked without the monitor.
package idioms.storedreferenceunlocked;

public class StoredReferenceUnlocked {
    private final Runnable onChange = this::bump;
    private int version; // expect: data-race

    public void change() {
        onChange.run();
    }

    public synchronized int version() {
        return version;
    }

    private void bump() {
        version++;
    }
}
