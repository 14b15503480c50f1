// size() uses the list without holding the list's own monitor.
package idioms.guardeditselfbroken;

import java.util.ArrayList;
import java.util.List;
import net.jcip.annotations.GuardedBy;

public class GuardedItselfBroken {
    @GuardedBy("itself")
    private final List<String> names = new ArrayList<>(); // expect: guarded-by

    public void add(String name) {
        synchronized (names) {
            names.add(name);
        }
    }

    public synchronized int size() {
        return names.size();
    }
}
