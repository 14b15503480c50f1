// The writer changes only a private copy and then publishes it through the volatile field.
package objects.copyonwritemap;

import java.util.HashMap;
import java.util.Map;

public class CopyOnWriteMap {
    private volatile Map<String, String> routes = new HashMap<>();

    private synchronized void add(String path) {
        Map<String, String> next = new HashMap<>(routes);
        next.put(path, "handler");
        routes = next;
    }

    public static void main(String[] args) throws Exception {
        CopyOnWriteMap router = new CopyOnWriteMap();
        new Thread(() -> router.add("/a")).start();
        new Thread(() -> router.add("/b")).start();
        System.out.println(router.routes.get("/a"));
    }
}
