// A pooled event is refilled before it is handed to the thread that runs it.
package confined.refilledevent;

public class RefilledEvent implements Runnable {
    private final Object lock = new Object();
    private String payload;

    public void reset(String next) {
        payload = next;
    }

    @Override
    public void run() {
        synchronized (lock) {
            System.out.println(payload);
        }
    }
}

class Dispatcher {
    void send(RefilledEvent event, String text, java.util.concurrent.Executor pool) {
        event.reset(text);
        pool.execute(event);
    }
}
