// The subclass asks for access order, so get() relinks entries.
package objects.lrusubclass;

import java.util.LinkedHashMap;
import java.util.Map;

public class LruSubclass {
    static class Lru extends LinkedHashMap<String, String> {
        Lru() {
            super(16, 0.75f, true);
        }

        @Override
        protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {
            return size() > 8;
        }
    }

    private static final Map<String, String> CACHE = new Lru(); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        CACHE.put("a", "1");
        CACHE.put("b", "2");
        new Thread(() -> CACHE.get("a")).start();
        new Thread(() -> CACHE.get("b")).start();
    }
}
