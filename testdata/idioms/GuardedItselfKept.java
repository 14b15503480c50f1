// Every use of the list holds the list's own monitor.
package idioms.guardeditselfkept;

import java.util.ArrayList;
import java.util.List;
import net.jcip.annotations.GuardedBy;

public class GuardedItselfKept {
    @GuardedBy("itself")
    private final List<String> names = new ArrayList<>();

    public void add(String name) {
        synchronized (names) {
            names.add(name);
        }
    }

    public int size() {
        synchronized (names) {
            return names.size();
        }
    }
}
