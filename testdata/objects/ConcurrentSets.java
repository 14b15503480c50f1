// Both sets are backed by concurrent maps.
package objects.concurrentsets;

import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

public class ConcurrentSets {
    private static final Set<String> SEEN = ConcurrentHashMap.newKeySet();
    private static final Set<String> FAILED = Collections.newSetFromMap(new ConcurrentHashMap<>());

    private static void visit(String url) {
        SEEN.add(url);
        FAILED.add(url);
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> visit("/a")).start();
        visit("/b");
    }
}
