// The values of the concurrent map are concurrent too.
package objects.groupedqueues;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

public class GroupedQueues {
    private static final Map<String, Collection<String>> BY_TEAM = new ConcurrentHashMap<>();

    private static void join(String team, String name) {
        BY_TEAM.computeIfAbsent(team, key -> new ConcurrentLinkedQueue<>()).add(name);
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> join("red", "ann")).start();
        join("red", "bob");
    }
}
