// Each counter has its own lock and is always accessed under it.
package library.splitlocks;

public class SplitLocks {
    private final Object inLock = new Object();
    private final Object outLock = new Object();
    private long in;
    private long out;
    public void received(int n) {
        synchronized (inLock) {
            in += n;
        }
    }
    public void sent(int n) {
        synchronized (outLock) {
            out += n;
        }
    }
    public long total() {
        synchronized (inLock) {
            synchronized (outLock) {
                return in + out;
            }
        }
    }
}
