// An unmodifiable view still reads the list that the other thread changes.
package objects.readonlyview;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class ReadOnlyView {
    private static final List<String> NAMES = new ArrayList<>(); // expect: unsafe-shared-object

    private static List<String> names() {
        return Collections.unmodifiableList(NAMES);
    }

    public static void main(String[] args) throws Exception {
        List<String> view = names();
        new Thread(() -> NAMES.add("ann")).start();
        System.out.println(view.size());
    }
}
