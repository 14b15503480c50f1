// The class locks, so it expects threads, and close() may come from any of them.
package sharing.stopflag;

public class StopFlag {
    private boolean closed; // expect: data-race
    private int depth;
    private int peak;

    public synchronized void enter() {
        peak = Math.max(peak, ++depth);
    }

    public void close() {
        closed = true;
    }

    public boolean isClosed() {
        return closed;
    }
}
