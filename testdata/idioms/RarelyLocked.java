// The field is locked in only one of its many accesses.
package idioms.rarelylocked;

public class RarelyLocked {
    private int position; // expect: data-race

    public synchronized void seek(int to) {
        position = to;
    }

    public int position() {
        return position;
    }

    public boolean atStart() {
        return position == 0;
    }

    public int remaining(int length) {
        return length - position;
    }

    public void skip() {
        position++;
    }
}
