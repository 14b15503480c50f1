// Iterator.remove() changes the list while main reads it.
package objects.iteratorremove;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class IteratorRemove {
    private static final List<String> LEASES = new ArrayList<>(List.of("a", "b")); // expect: unsafe-shared-object

    private static void expire() {
        for (Iterator<String> it = LEASES.iterator(); it.hasNext(); ) {
            if (it.next().equals("a")) {
                it.remove();
            }
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(IteratorRemove::expire).start();
        System.out.println(LEASES.size());
    }
}
