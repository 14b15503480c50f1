// Both threads can see false before either sets the flag, and then both start the service.
package patterns.startonce;

import java.util.concurrent.atomic.AtomicBoolean;

public class StartOnce {
    private final AtomicBoolean started = new AtomicBoolean(); // expect: non-atomic-update

    private void start() {
        if (!started.get()) {
            started.set(true);
            System.out.println("starting");
        }
    }

    public static void main(String[] args) throws Exception {
        StartOnce service = new StartOnce();
        new Thread(service::start).start();
        service.start();
    }
}
