// Only one thread checks and puts, and the other just reads.
package patterns.solefiller;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class SoleFiller {
    private static final Map<String, Integer> PORTS = new ConcurrentHashMap<>();

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    if (!PORTS.containsKey("http")) {
                        PORTS.put("http", 80);
                    }
                })
                .start();
        System.out.println(PORTS.get("http"));
    }
}
