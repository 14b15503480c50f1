// The callee returns the shared object itself, which is then written without the monitor.
package idioms.returnedalias;

public class ReturnedAlias {
    static class Totals {
        int errors; // expect: data-race
    }

    private final Totals totals = new Totals();

    private static Totals choose(Totals given) {
        return given;
    }

    public synchronized void fail() {
        totals.errors++;
    }

    public void clear() {
        choose(totals).errors = 0;
    }
}
