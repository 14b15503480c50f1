// The monitor and the null test let one worker start, and only it touches the count.
package library.idempotentstart;

public class IdempotentStart {
    private Thread worker;
    private volatile boolean stopped;
    private long polls;

    public synchronized void start() {
        if (worker == null) {
            worker = new Thread(this::poll);
            worker.start();
        }
    }

    public void stop() {
        stopped = true;
    }

    private void poll() {
        while (!stopped) {
            polls++;
        }
    }
}
