// A set made from a WeakHashMap is no safer than that map.
package objects.weakset;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

public class WeakSet {
    private static final Set<Object> TRACKED = Collections.newSetFromMap(new WeakHashMap<>()); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        new Thread(() -> TRACKED.add("a")).start();
        TRACKED.add("b");
    }
}
