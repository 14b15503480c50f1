// The holder class is initialized once, before any use.
package idioms.holderlazystatic;

import java.util.ArrayList;
import java.util.List;

public class HolderLazyStatic {
    private static class Holder {
        static final List<String> ZONES = load();
    }

    public static List<String> zones() {
        return Holder.ZONES;
    }

    private static List<String> load() {
        List<String> loaded = new ArrayList<>();
        loaded.add("UTC");
        return loaded;
    }
}
