// Each value is updated under its own monitor.
package idioms.mapvaluelocked;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

public class MapValueLocked {
    static class Usage {
        long bytes;
    }

    private final ConcurrentMap<String, Usage> byUser = new ConcurrentHashMap<>();

    public void open(String user) {
        byUser.putIfAbsent(user, new Usage());
    }

    public void charge(String user, int bytes) {
        Usage usage = byUser.get(user);
        synchronized (usage) {
            usage.bytes += bytes;
        }
    }
}
