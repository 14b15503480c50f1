// ConcurrentHashMap.compute() runs atomically for its key, and the value is touched nowhere else.
package handoff.computeinplace;

import java.util.concurrent.ConcurrentHashMap;

public class ComputeInPlace {
    static class Stats {
        int hits;
    }

    private static final ConcurrentHashMap<String, Stats> BY_PATH = new ConcurrentHashMap<>();

    private static void hit(String path) {
        BY_PATH.compute(path, (key, old) -> {
            Stats stats = old == null ? new Stats() : old;
            stats.hits++;
            return stats;
        });
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> hit("/")).start();
        hit("/");
    }
}
