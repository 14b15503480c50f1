// Collections.sort() changes the list that the other thread reads.
package objects.sortedinplace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class SortedInPlace {
    private static final List<Integer> RANKS = new ArrayList<>(List.of(3, 1, 2)); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        new Thread(() -> Collections.sort(RANKS)).start();
        System.out.println(RANKS.get(0));
    }
}
