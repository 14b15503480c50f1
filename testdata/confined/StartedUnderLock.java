// The handler is set by start(), before requests come; the monitor is about starting twice.
package confined.startedunderlock;

public class StartedUnderLock {
    private boolean started;
    private StringBuffer handler;

    public synchronized void start() {
        if (!started) {
            started = true;
            handler = new StringBuffer();
        }
    }

    public void serve(String request) {
        handler.append(request);
    }
}
