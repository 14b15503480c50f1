// The holder is static, so callers overwrite each other's outcome.
package idioms.computesharedholder;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

public class ComputeSharedHolder {
    static class Outcome {
        boolean created; // expect: data-race
    }

    private static final ConcurrentMap<String, Integer> USES = new ConcurrentHashMap<>();
    private static final Outcome OUTCOME = new Outcome();

    public static boolean use(String key) {
        USES.compute(key, (k, old) -> {
            OUTCOME.created = old == null;
            return old == null ? 1 : old + 1;
        });
        return OUTCOME.created;
    }
}
