// The count is read only after the one worker has been joined.
package library.readafterstop;

public final class ReadAfterStop {
    private final Thread worker = new Thread(this::poll);
    private volatile boolean stopped;
    private long polls;

    public void start() {
        worker.start();
    }

    public long stop() throws InterruptedException {
        stopped = true;
        worker.join();
        return polls;
    }

    private void poll() {
        while (!stopped) {
            polls++;
        }
    }
}
