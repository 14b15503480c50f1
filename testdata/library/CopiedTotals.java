// The other object's total is read through its synchronized getter.
package library.copiedtotals;

public class CopiedTotals {
    private long total;

    public synchronized long total() {
        return total;
    }

    public void addAll(CopiedTotals other) {
        long amount = other.total();
        synchronized (this) {
            total += amount;
        }
    }
}
