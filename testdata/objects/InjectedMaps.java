// The same class is given a concurrent map where it is shared and a HashMap where it is not.
package objects.injectedmaps;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class InjectedMaps {
    static class Store {
        private final Map<String, String> entries;

        Store(Map<String, String> entries) {
            this.entries = entries;
        }

        void save(String key) {
            entries.put(key, key);
        }
    }

    public static void main(String[] args) throws Exception {
        Store shared = new Store(new ConcurrentHashMap<>());
        Store local = new Store(new HashMap<>());
        new Thread(() -> shared.save("a")).start();
        shared.save("b");
        local.save("c");
    }
}
