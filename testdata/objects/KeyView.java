// Removing through the key set changes the HashMap behind it.
package objects.keyview;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

public class KeyView {
    private static final Map<String, Integer> STOCK = new HashMap<>(); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        STOCK.put("nail", 4);
        Set<String> keys = STOCK.keySet();
        new Thread(() -> keys.remove("nail")).start();
        System.out.println(STOCK.get("nail"));
    }
}
