// The first read into a local is of a plain field, outside the lock.
package patterns.localcopyinit;

import java.util.HashMap;
import java.util.Map;

public class LocalCopyInit {
    private Map<String, String> codes; // expect: double-checked-locking
    Map<String, String> codes() {
        Map<String, String> c = codes;
        if (c != null) {
            return c;
        }
        synchronized (this) {
            if (codes == null) {
                Map<String, String> fresh = new HashMap<>();
                fresh.put("fr", "France");
                codes = fresh;
            }
            return codes;
        }
    }
    public static void main(String[] args) throws Exception {
        LocalCopyInit l = new LocalCopyInit();
        new Thread(l::codes).start();
        l.codes();
    }
}
