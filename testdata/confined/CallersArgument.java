// The thread-safe class fills the list that its caller passes, which is the caller's to confine.
package confined.callersargument;

import java.util.ArrayList;
import java.util.List;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
public class CallersArgument {
    public static class Result {
        int matches;
        final List<String> lines = new ArrayList<>();
    }

    public void search(String text, Result into) {
        into.matches++;
        into.lines.add(text);
    }
}
