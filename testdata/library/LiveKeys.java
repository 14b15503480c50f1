// The key set returned under the monitor is a live view, iterated outside it.
package library.livekeys;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

public class LiveKeys {
    private final Map<String, Long> leases = new HashMap<>(); // expect: unsafe-shared-object

    public synchronized void grant(String owner) {
        leases.put(owner, System.nanoTime());
    }

    public void print() {
        Set<String> owners;
        synchronized (this) {
            owners = leases.keySet();
        }
        for (String owner : owners) {
            System.out.println(owner);
        }
    }
}
