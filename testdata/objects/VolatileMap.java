// volatile covers the reference, not the HashMap that it points to.
package objects.volatilemap;

import java.util.HashMap;
import java.util.Map;

public class VolatileMap {
    private volatile Map<String, String> routes = new HashMap<>(); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        VolatileMap router = new VolatileMap();
        new Thread(() -> router.routes.put("/a", "handler")).start();
        System.out.println(router.routes.get("/a"));
    }
}
