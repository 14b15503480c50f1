// The check and the put are inside one synchronized method, and nothing else writes the map.
package patterns.lockedclaim;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class LockedClaim {
    private final Map<String, Integer> owners = new ConcurrentHashMap<>();

    private synchronized void claim(String name, int user) {
        if (!owners.containsKey(name)) {
            owners.put(name, user);
        }
    }

    public static void main(String[] args) throws Exception {
        LockedClaim names = new LockedClaim();
        new Thread(() -> names.claim("ace", 1)).start();
        names.claim("ace", 2);
        System.out.println(names.owners.get("ace"));
    }
}
