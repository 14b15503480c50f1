// Guice hands the one instance to every thread, and Maps.newHashMap() is a HashMap.
package frameworks.guicesingleton;

import com.google.common.collect.Maps;
import com.google.inject.Singleton;
import java.util.Map;

@Singleton
public class GuiceSingleton {
    private final Map<String, String> tokens = Maps.newHashMap(); // expect: unsafe-shared-object

    public void store(String user, String token) {
        tokens.put(user, token);
    }
}
