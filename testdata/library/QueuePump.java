// The class's own thread loops on a plain flag that close() writes.
package library.queuepump;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

public class QueuePump {
    private final Queue<Runnable> jobs = new ConcurrentLinkedQueue<>();
    private boolean closed; // expect: busy-wait
    public void start() {
        new Thread(() -> {
            while (!closed) {
                Runnable r = jobs.poll();
                if (r != null) {
                    r.run();
                }
            }
        }).start();
    }
    public void offer(Runnable r) {
        jobs.add(r);
    }
    public void close() {
        closed = true;
    }
}
