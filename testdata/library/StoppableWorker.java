// The class's own thread loops on a plain flag that stop() sets.
package library.stoppableworker;

import java.util.concurrent.locks.LockSupport;

public class StoppableWorker {
    private boolean running = true; // expect: busy-wait (high)

    public void start() {
        new Thread(() -> {
                    while (running) {
                        LockSupport.parkNanos(1_000_000L);
                    }
                })
                .start();
    }

    public void stop() {
        running = false;
    }
}
