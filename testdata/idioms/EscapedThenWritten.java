// The new object is stored in shared state under the monitor and then written without it.
package idioms.escapedthenwritten;

public class EscapedThenWritten {
    static class Entry {
        long expiry; // expect: data-race
    }

    private Entry newest = new Entry();

    public void add() {
        Entry entry = new Entry();
        synchronized (this) {
            newest = entry;
        }
        entry.expiry = 60;
    }

    public synchronized long expiry() {
        return newest.expiry;
    }
}
