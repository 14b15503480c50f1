// Iterating a synchronized map's entries needs the map's monitor, which is not held.
package objects.wrappedentries;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

public class WrappedEntries {
    private static final Map<String, Integer> COUNTS = Collections.synchronizedMap(new HashMap<>()); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        COUNTS.put("a", 1);
        new Thread(() -> {
                    LockSupport.parkNanos(40_000_000L);
                    COUNTS.put("b", 2);
                })
                .start();
        for (Map.Entry<String, Integer> entry : COUNTS.entrySet()) {
            System.out.println(entry.getKey());
        }
    }
}
