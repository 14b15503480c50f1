// A synchronized list's forEach() and toArray() take its monitor themselves.
package objects.wrappedforeach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class WrappedForEach {
    private static final List<String> LINES = Collections.synchronizedList(new ArrayList<>());

    public static void main(String[] args) throws Exception {
        new Thread(() -> LINES.add("a")).start();
        LINES.forEach(line -> System.out.println(line));
        System.out.println(LINES.toArray().length);
    }
}
