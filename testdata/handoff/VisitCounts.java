// The concurrent map publishes the entry but does not guard later updates to it.
package handoff.visitcounts;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class VisitCounts {
    static class Visits {
        int count; // expect: data-race
    }
    private final Map<String, Visits> pages = new ConcurrentHashMap<>();
    void hit() {
        pages.computeIfAbsent("home", k -> new Visits()).count++;
    }
    public static void main(String[] args) throws Exception {
        VisitCounts v = new VisitCounts();
        new Thread(v::hit).start();
        v.hit();
    }
}
