// One thread uses the backing map directly, past the synchronized wrapper.
package objects.bypassedwrapper;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

public class BypassedWrapper {
    private static final Map<String, String> BACKING = new HashMap<>(); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        Map<String, String> safe = Collections.synchronizedMap(BACKING);
        new Thread(() -> safe.put("a", "1")).start();
        BACKING.put("b", "2");
    }
}
