// Callers read the count that the thread's run() keeps writing.
package library.reportingworker;

public class ReportingWorker extends Thread {
    private volatile boolean running = true;
    private long rounds; // expect: data-race (high)

    @Override
    public void run() {
        while (running) {
            rounds++;
        }
    }

    public long rounds() {
        return rounds;
    }

    public void shutdown() {
        running = false;
    }
}
