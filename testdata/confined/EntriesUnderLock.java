// The map's values are changed only under the monitor that guards the map.
package confined.entriesunderlock;

import java.util.HashMap;
import java.util.Map;

public class EntriesUnderLock {
    static class Entry {
        int references;
    }

    private final Map<String, Entry> entries = new HashMap<>();

    public synchronized void retain(String key) {
        entries.computeIfAbsent(key, k -> new Entry()).references++;
    }

    public synchronized void release(String key) {
        Entry entry = entries.get(key);
        if (entry != null && --entry.references == 0) {
            entries.remove(key);
        }
    }
}
