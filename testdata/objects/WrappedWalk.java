// Iterating a synchronized list needs its monitor, which main does not take.
package objects.wrappedwalk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class WrappedWalk {
    private final List<String> names = Collections.synchronizedList(new ArrayList<>()); // expect: unsafe-shared-object
    public static void main(String[] args) throws Exception {
        WrappedWalk w = new WrappedWalk();
        new Thread(() -> w.names.add("ann")).start();
        for (String n : w.names) {
            System.out.println(n);
        }
    }
}
