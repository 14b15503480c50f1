// The first check reads a plain field outside the monitor.
package library.schemaholder;

import java.util.List;
import java.util.function.Supplier;

public class SchemaHolder {
    private final Supplier<List<String>> loader;
    private List<String> columns; // expect: double-checked-locking
    public SchemaHolder(Supplier<List<String>> loader) {
        this.loader = loader;
    }
    public List<String> columns() {
        if (columns == null) {
            load();
        }
        return columns;
    }
    private synchronized void load() {
        if (columns == null) {
            columns = loader.get();
        }
    }
}
