// The static map is filled by the static initializer's helper and only read afterwards.
package confined.staticlookuptable;

import java.util.HashMap;
import java.util.Map;

public class StaticLookupTable {
    private static final Map<String, Integer> PORTS = new HashMap<>();

    static {
        define("http", 80);
        define("ssh", 22);
    }

    private static void define(String scheme, int port) {
        PORTS.put(scheme, port);
    }

    public static Integer port(String scheme) {
        return PORTS.get(scheme);
    }
}
