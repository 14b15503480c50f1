// The snapshot is a fresh object filled under the monitor and owned by the caller.
package library.statssnapshot;

public class StatsSnapshot {
    public static final class View {
        private long total;
        public long total() {
            return total;
        }
    }
    private long total;
    public synchronized void add(long v) {
        total += v;
    }
    public View snapshot() {
        View v = new View();
        synchronized (this) {
            v.total = total;
        }
        return v;
    }
}
