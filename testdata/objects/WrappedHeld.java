// The iteration holds the wrapper's monitor, the same one that add() takes.
package objects.wrappedheld;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

public class WrappedHeld {
    private final Set<String> names = Collections.synchronizedSet(new HashSet<>());
    public static void main(String[] args) throws Exception {
        WrappedHeld w = new WrappedHeld();
        new Thread(() -> w.names.add("ann")).start();
        synchronized (w.names) {
            for (String n : w.names) {
                System.out.println(n);
            }
        }
    }
}
