// A CopyOnWriteArrayList's iterator works on a snapshot.
package objects.snapshotlisteners;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

public class SnapshotListeners {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public static void main(String[] args) throws Exception {
        SnapshotListeners bus = new SnapshotListeners();
        new Thread(() -> bus.listeners.add(() -> System.out.println("event"))).start();
        for (Runnable listener : bus.listeners) {
            listener.run();
        }
    }
}
