// Mapping functions for different keys may run at the same time.
package handoff.loadercount;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class LoaderCount {
    private static final Map<Integer, String> CACHE = new ConcurrentHashMap<>();
    private static int misses; // expect: data-race

    private static String load(int key) {
        return CACHE.computeIfAbsent(key, k -> {
            misses++;
            return "row " + k;
        });
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> load(1)).start();
        load(2);
    }
}
