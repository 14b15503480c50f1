// The singleton's map is concurrent, and its injected field is set before use.
package frameworks.guiceconcurrent;

import com.google.common.collect.Maps;
import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Map;

@Singleton
public class GuiceConcurrent {
    private final Map<String, String> tokens = Maps.newConcurrentMap();
    private String prefix;

    @Inject
    public void setPrefix(String prefix) {
        this.prefix = prefix;
    }

    public void store(String user, String token) {
        tokens.put(user, prefix + token);
    }
}
