// In an access-ordered map get() relinks entries, so two readers conflict.
package objects.lrureaders;

import java.util.LinkedHashMap;
import java.util.Map;

public class LruReaders {
    private final Map<String, String> lru = new LinkedHashMap<>(16, 0.75f, true); // expect: unsafe-shared-object
    public static void main(String[] args) throws Exception {
        LruReaders c = new LruReaders();
        c.lru.put("a", "1");
        c.lru.put("b", "2");
        new Thread(() -> c.lru.get("a")).start();
        c.lru.get("b");
    }
}
