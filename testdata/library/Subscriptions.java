// The returned cancel action removes from the list without the monitor.
package library.subscriptions;

import java.util.ArrayList;
import java.util.List;

public class Subscriptions {
    private final List<Runnable> handlers = new ArrayList<>(); // expect: unsafe-shared-object
    public synchronized Runnable subscribe(Runnable h) {
        handlers.add(h);
        return () -> handlers.remove(h);
    }
    public synchronized void fire() {
        handlers.forEach(Runnable::run);
    }
}
