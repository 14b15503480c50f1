// The class keeps a concurrent map for concurrent callers, and a plain set beside it.
package sharing.siblingconcurrent;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

public class SiblingConcurrent {
    private final ConcurrentMap<String, Object> byName = new ConcurrentHashMap<>();
    private final Set<Object> all = new HashSet<>(); // expect: unsafe-shared-object (medium)

    public Object get(String name) {
        return byName.computeIfAbsent(name, key -> {
            Object made = new Object();
            all.add(made);
            return made;
        });
    }

    public int count() {
        return all.size();
    }
}
