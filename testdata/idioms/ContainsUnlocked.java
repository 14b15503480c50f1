// add() is locked and contains() is not.
package idioms.containsunlocked;

import java.util.HashSet;
import java.util.Set;

public class ContainsUnlocked {
    private final Set<String> banned = new HashSet<>(); // expect: unsafe-shared-object (high)

    public synchronized void ban(String user) {
        banned.add(user);
    }

    public boolean isBanned(String user) {
        return banned.contains(user); // change: banned
    }
}
