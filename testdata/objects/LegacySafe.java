// Vector, Hashtable and StringBuffer lock themselves in each call.
package objects.legacysafe;

import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Vector;

public class LegacySafe {
    private static final List<String> LINES = new Vector<>();
    private static final Map<String, String> ENV = new Hashtable<>();
    private static final StringBuffer LOG = new StringBuffer();

    private static void record(String text) {
        LINES.add(text);
        ENV.put(text, text);
        LOG.append(text);
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> record("a")).start();
        record("b");
    }
}
