// The flag is volatile, and the count belongs to the one thread that this Thread object is.
package library.volatileworker;

public class VolatileWorker extends Thread {
    private volatile boolean running = true;
    private long rounds;

    @Override
    public void run() {
        while (running) {
            rounds++;
        }
    }

    public void shutdown() {
        running = false;
    }
}
