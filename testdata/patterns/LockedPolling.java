// The loop polls through a synchronized getter, and the setter is synchronized too.
package patterns.lockedpolling;

public class LockedPolling {
    private boolean stopped;

    private synchronized boolean isStopped() {
        return stopped;
    }

    private synchronized void stop() {
        stopped = true;
    }

    public static void main(String[] args) throws Exception {
        LockedPolling job = new LockedPolling();
        new Thread(() -> {
                    while (!job.isStopped()) {
                        Thread.yield();
                    }
                })
                .start();
        job.stop();
    }
}
