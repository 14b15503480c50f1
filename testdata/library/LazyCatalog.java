// The public getter tests the plain field outside the monitor.
package library.lazycatalog;

import java.util.ArrayList;
import java.util.List;

public class LazyCatalog {
    private List<String> entries; // expect: double-checked-locking

    public List<String> entries() {
        if (entries == null) {
            synchronized (this) {
                if (entries == null) {
                    entries = new ArrayList<>(List.of("a"));
                }
            }
        }
        return entries;
    }
}
