// Two threads may each create the list, and one may see the other's half built.
package patterns.lazyinstancelist;

import java.util.ArrayList;
import java.util.List;

public class LazyInstanceList {
    private List<String> defaults; // expect: unsafe-publication

    private List<String> defaults() {
        if (defaults == null) {
            defaults = new ArrayList<>(List.of("a", "b"));
        }
        return defaults;
    }

    public static void main(String[] args) throws Exception {
        LazyInstanceList options = new LazyInstanceList();
        new Thread(() -> System.out.println(options.defaults().size())).start();
        System.out.println(options.defaults().size());
    }
}
