// The one instance is reachable from a static, so all callers share its list.
package sharing.eagersingleton;

import java.util.ArrayList;
import java.util.List;

public class EagerSingleton {
    private static final EagerSingleton INSTANCE = new EagerSingleton();
    private final List<String> events = new ArrayList<>(); // expect: unsafe-shared-object (medium)

    private EagerSingleton() {}

    public static EagerSingleton get() {
        return INSTANCE;
    }

    public void record(String event) {
        events.add(event);
    }
}
