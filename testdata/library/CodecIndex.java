// The static map is filled during class initialization and only read later.
package library.codecindex;

import java.util.HashMap;
import java.util.Map;

public class CodecIndex {
    private static final Map<String, Integer> IDS = new HashMap<>();
    static {
        register("gzip", 1);
        register("zstd", 2);
    }
    private static void register(String n, int id) {
        IDS.put(n, id);
    }
    public static int idOf(String n) {
        return IDS.getOrDefault(n, 0);
    }
}
