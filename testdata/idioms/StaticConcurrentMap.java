// The static field is declared Map but holds a ConcurrentHashMap.
package idioms.staticconcurrentmap;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class StaticConcurrentMap {
    private static Map<String, String> aliases = new ConcurrentHashMap<>();

    public static void define(String alias, String name) {
        aliases.put(alias, name);
    }

    public static String resolve(String alias) {
        return aliases.get(alias);
    }
}
