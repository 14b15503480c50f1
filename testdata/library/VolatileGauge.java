// Writes hold the monitor, and the unlocked getter reads a volatile.
package library.volatilegauge;

public class VolatileGauge {
    private volatile int level;

    public synchronized void add(int amount) {
        level += amount;
    }

    public int level() {
        return level;
    }
}
