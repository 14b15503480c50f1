// Every constructor call puts into the static HashMap that lookups read.
package sharing.staticfilledbyconstructor;

import java.util.HashMap;
import java.util.Map;

public class StaticFilledByConstructor {
    private static final Map<String, Integer> WIDTHS = new HashMap<>(); // expect: unsafe-shared-object

    public StaticFilledByConstructor() {
        WIDTHS.put("int", 4);
        WIDTHS.put("long", 8);
    }

    public Integer width(String type) {
        return WIDTHS.get(type);
    }
}
