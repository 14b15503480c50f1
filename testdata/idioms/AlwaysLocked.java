// The field is locked in all of its accesses.
package idioms.alwayslocked;

public class AlwaysLocked {
    private int position;

    public synchronized void seek(int to) {
        position = to;
    }

    public synchronized boolean atStart() {
        return position == 0;
    }

    public synchronized void skip() {
        position++;
    }
}
