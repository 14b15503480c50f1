// Static lazy initialization with no lock, written null == f and filled by a call.
package idioms.yodalazystatic;

import java.util.ArrayList;
import java.util.List;

public class YodaLazyStatic {
    private static List<String> zones; // expect: unsafe-publication

    public static List<String> zones() {
        if (null == zones) {
            zones = load();
        }
        return zones;
    }

    private static List<String> load() {
        List<String> loaded = new ArrayList<>();
        loaded.add("UTC");
        return loaded;
    }
}
