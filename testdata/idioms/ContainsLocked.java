// add() and contains() hold the same monitor.
package idioms.containslocked;

import java.util.HashSet;
import java.util.Set;

public class ContainsLocked {
    private final Set<String> banned = new HashSet<>();

    public synchronized void ban(String user) {
        banned.add(user);
    }

    public synchronized boolean isBanned(String user) {
        return banned.contains(user);
    }
}
