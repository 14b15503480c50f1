// The callee returns a new object, so the unlocked write touches nothing shared.
package idioms.returnedcopy;

public class ReturnedCopy {
    static class Totals {
        int errors;
    }

    private final Totals totals = new Totals();

    private synchronized Totals copy() {
        Totals copy = new Totals();
        copy.errors = totals.errors;
        return copy;
    }

    public synchronized void fail() {
        totals.errors++;
    }

    public int doubled() {
        Totals copy = copy();
        copy.errors *= 2;
        return copy.errors;
    }
}
