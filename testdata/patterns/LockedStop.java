// The polled flag is read and written only through synchronized accessors.
package patterns.lockedstop;

public class LockedStop {
    private boolean stopped;
    synchronized boolean stopped() {
        return stopped;
    }
    synchronized void stop() {
        stopped = true;
    }
    public static void main(String[] args) throws Exception {
        LockedStop s = new LockedStop();
        new Thread(() -> {
            while (!s.stopped()) {
                Thread.yield();
            }
        }).start();
        s.stop();
    }
}
