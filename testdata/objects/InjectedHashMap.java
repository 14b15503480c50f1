// The map passed to the constructor is a plain HashMap.
package objects.injectedhashmap;

import java.util.HashMap;
import java.util.Map;

public class InjectedHashMap {
    private final Map<String, String> entries; // expect: unsafe-shared-object

    InjectedHashMap(Map<String, String> entries) {
        this.entries = entries;
    }

    private void save(String key) {
        entries.put(key, key);
    }

    public static void main(String[] args) throws Exception {
        InjectedHashMap store = new InjectedHashMap(new HashMap<>());
        new Thread(() -> store.save("a")).start();
        store.save("b");
    }
}
