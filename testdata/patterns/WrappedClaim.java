// Each call on the synchronized map is atomic, but the pair is not.
package patterns.wrappedclaim;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

public class WrappedClaim {
    private static final Map<String, Integer> OWNERS = Collections.synchronizedMap(new HashMap<>()); // expect: non-atomic-update

    private static void claim(String name, int user) {
        if (!OWNERS.containsKey(name)) {
            OWNERS.put(name, user);
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> claim("ace", 1)).start();
        claim("ace", 2);
    }
}
