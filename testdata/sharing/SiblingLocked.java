// The class locks one counter against concurrent callers and forgets the one beside it.
package sharing.siblinglocked;

public class SiblingLocked {
    private long hits;
    private long misses; // expect: data-race (medium)

    public synchronized void hit() {
        hits++;
    }

    public synchronized long hits() {
        return hits;
    }

    public void miss() {
        misses++;
    }

    public long misses() {
        return misses;
    }
}
