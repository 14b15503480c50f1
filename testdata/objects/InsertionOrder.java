// get() on an insertion-ordered LinkedHashMap changes nothing.
package objects.insertionorder;

import java.util.LinkedHashMap;
import java.util.Map;

public class InsertionOrder {
    private static final Map<String, Integer> SIZES = new LinkedHashMap<>(16, 0.75f, false);

    public static void main(String[] args) throws Exception {
        SIZES.put("a", 1);
        SIZES.put("b", 2);
        new Thread(() -> SIZES.get("a")).start();
        new Thread(() -> SIZES.get("b")).start();
    }
}
