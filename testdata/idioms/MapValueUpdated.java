// The concurrent map does not guard the value that callers fetch and update.
package idioms.mapvalueupdated;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

public class MapValueUpdated {
    static class Usage {
        long bytes; // expect: data-race
    }

    private final ConcurrentMap<String, Usage> byUser = new ConcurrentHashMap<>();

    public void open(String user) {
        byUser.putIfAbsent(user, new Usage());
    }

    public void charge(String user, int bytes) {
        byUser.get(user).bytes += bytes;
    }
}
