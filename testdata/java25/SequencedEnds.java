// addFirst() changes the ArrayList that getLast() reads.
package java25.sequencedends;

import java.util.ArrayList;
import java.util.List;

public class SequencedEnds {
    private static final List<String> RECENT = new ArrayList<>(List.of("a")); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        new Thread(() -> RECENT.addFirst("b")).start();
        System.out.println(RECENT.getLast());
    }
}
