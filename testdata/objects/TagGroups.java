// The map is concurrent, but the list it holds is mutated by two threads.
package objects.taggroups;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class TagGroups {
    private final Map<String, List<String>> groups = new ConcurrentHashMap<>(); // expect: unsafe-shared-object
    void tag(String item) {
        groups.computeIfAbsent("red", k -> new ArrayList<>()).add(item);
    }
    public static void main(String[] args) throws Exception {
        TagGroups g = new TagGroups();
        new Thread(() -> g.tag("a")).start();
        g.tag("b");
    }
}
