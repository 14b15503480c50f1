// The volatile field is set before the map is filled, so the unlocked check lets a reader in too early.
package patterns.publishedthenfilled;

import java.util.HashMap;
import java.util.Map;

public class PublishedThenFilled {
    private static volatile Map<String, Integer> codes; // expect: double-checked-locking

    private static Map<String, Integer> codes() {
        if (codes == null) {
            synchronized (PublishedThenFilled.class) {
                if (codes == null) {
                    codes = new HashMap<>();
                    codes.put("ok", 200);
                }
            }
        }
        return codes;
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> System.out.println(codes().get("ok"))).start();
        System.out.println(codes().get("ok"));
    }
}
