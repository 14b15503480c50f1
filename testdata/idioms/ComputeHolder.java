// The holder is local to the call, and compute() runs the lambda on the calling thread.
package idioms.computeholder;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

public class ComputeHolder {
    static class Outcome {
        boolean created;
    }

    private static final ConcurrentMap<String, Integer> USES = new ConcurrentHashMap<>();

    public static boolean use(String key) {
        Outcome outcome = new Outcome();
        USES.compute(key, (k, old) -> {
            outcome.created = old == null;
            return old == null ? 1 : old + 1;
        });
        return outcome.created;
    }
}
