// Writers copy under the monitor and publish through a volatile, and published maps never change.
package patterns.cowroutes;

import java.util.HashMap;
import java.util.Map;

public class CowRoutes {
    private volatile Map<String, String> routes = new HashMap<>();
    synchronized void add(String k) {
        Map<String, String> next = new HashMap<>(routes);
        next.put(k, "up");
        routes = next;
    }
    public static void main(String[] args) throws Exception {
        CowRoutes r = new CowRoutes();
        new Thread(() -> r.add("a")).start();
        new Thread(() -> r.add("b")).start();
        System.out.println(r.routes.get("a"));
    }
}
