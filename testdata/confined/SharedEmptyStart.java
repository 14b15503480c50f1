// Every instance starts with the shared empty list, but swaps it for its own before the first add.
package confined.sharedemptystart;

import java.util.ArrayList;
import java.util.List;

public class SharedEmptyStart {
    private static final List<String> EMPTY = new ArrayList<>();
    private List<String> children = EMPTY;

    public void add(String child) {
        if (children == EMPTY) {
            children = new ArrayList<>();
        }
        children.add(child);
    }
}
