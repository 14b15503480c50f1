// The static field holds a HashMap that public methods change and read.
package idioms.staticplainmap;

import java.util.HashMap;
import java.util.Map;

public class StaticPlainMap {
    private static Map<String, String> aliases = new HashMap<>(); // expect: unsafe-shared-object (medium)

    public static void define(String alias, String name) {
        aliases.put(alias, name);
    }

    public static String resolve(String alias) {
        return aliases.get(alias);
    }
}
