// addAll() holds its own monitor but reads the other object's field without that one's.
package library.mergedtotals;

public class MergedTotals {
    private long total; // expect: data-race

    public synchronized void add(long amount) {
        total += amount;
    }

    public synchronized void addAll(MergedTotals other) {
        total += other.total;
    }
}
