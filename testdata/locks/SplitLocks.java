// Each field has a monitor of its own that all its accesses hold.
package locks.splitlocks;

public class SplitLocks {
    private final Object readLock = new Object();
    private final Object writeLock = new Object();
    private long read;
    private long written;

    private void transfer() {
        synchronized (readLock) {
            read++;
        }
        synchronized (writeLock) {
            written++;
        }
    }

    public static void main(String[] args) throws Exception {
        SplitLocks stats = new SplitLocks();
        new Thread(stats::transfer).start();
        stats.transfer();
    }
}
