// The concurrent map is safe, but both threads add to the one ArrayList in it.
package objects.groupedlists;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class GroupedLists {
    private static final Map<String, List<String>> BY_TEAM = new ConcurrentHashMap<>(); // expect: unsafe-shared-object

    private static void join(String team, String name) {
        BY_TEAM.computeIfAbsent(team, key -> new ArrayList<>()).add(name);
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> join("red", "ann")).start();
        join("red", "bob");
    }
}
