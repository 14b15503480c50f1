// The map is filled before the lock under which it was made is released, and only read afterwards.
package confined.filledonceunderlock;

import java.util.HashMap;
import java.util.Map;

public class FilledOnceUnderLock {
    private Map<String, Integer> entries;

    private synchronized Map<String, Integer> entries() {
        if (entries == null) {
            entries = new HashMap<>();
            entries.put("index", 1);
        }
        return entries;
    }

    public synchronized void forget() {
        entries = null;
    }

    public int count() {
        return entries().size();
    }
}
