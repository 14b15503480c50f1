// The subclass takes the same monitor as its base class.
package library.lockedsubclass;

public class LockedSubclass extends Tally {
    public synchronized void clear() {
        count = 0;
    }
}

abstract class Tally {
    int count;

    public synchronized void add() {
        count++;
    }

    public synchronized int count() {
        return count;
    }
}
