// Class initialization orders the enum's constructor before both readers.
package patterns.enumtable;

import java.util.HashMap;
import java.util.Map;

public class EnumTable {
    enum Units {
        TABLE;
        private final Map<String, Integer> scale = new HashMap<>();
        private int size;
        Units() {
            scale.put("k", 1000);
            size = 1;
        }
        int of(String s) {
            return scale.get(s) * size;
        }
    }
    public static void main(String[] args) throws Exception {
        new Thread(() -> Units.TABLE.of("k")).start();
        System.out.println(Units.TABLE.of("k"));
    }
}
