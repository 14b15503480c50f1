// The new object is complete before it is stored in shared state.
package idioms.writtenthenescaped;

public class WrittenThenEscaped {
    static class Entry {
        long expiry;
    }

    private Entry newest = new Entry();

    public void add() {
        Entry entry = new Entry();
        entry.expiry = 60;
        synchronized (this) {
            newest = entry;
        }
    }

    public synchronized long expiry() {
        return newest.expiry;
    }
}
