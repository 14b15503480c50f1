// A class that promises thread safety keeps a plain HashMap with no lock.
package library.saferegistry;

import java.util.HashMap;
import java.util.Map;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
public class SafeRegistry {
    private final Map<String, Object> services = new HashMap<>(); // expect: unsafe-shared-object (high)

    public void register(String name, Object service) {
        services.put(name, service);
    }

    public Object find(String name) {
        return services.get(name);
    }
}
