// The reader has a copy made before the writer started.
package objects.frozencopy;

import java.util.ArrayList;
import java.util.List;

public class FrozenCopy {
    private static final List<String> NAMES = new ArrayList<>();

    public static void main(String[] args) throws Exception {
        NAMES.add("ann");
        List<String> copy = List.copyOf(NAMES);
        new Thread(() -> NAMES.add("bob")).start();
        System.out.println(copy.size());
    }
}
