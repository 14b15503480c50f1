// The unsynchronized helper is used only under its owner's monitor.
package confined.underownerslock;

public class UnderOwnersLock {
    static class Window {
        private final long[] values = new long[8];
        private int next;

        void add(long value) {
            values[next++ & 7] = value;
        }

        long first() {
            return values[0];
        }
    }

    private final Window window = new Window();

    public synchronized void record(long value) {
        window.add(value);
    }

    public synchronized long first() {
        return window.first();
    }
}
