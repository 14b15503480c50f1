// compute() runs the updates of one key one at a time, and main reads after join().
package patterns.computestats;

import java.util.concurrent.ConcurrentHashMap;

public class ComputeStats {
    static class Stats {
        int hits;
    }
    private final ConcurrentHashMap<String, Stats> stats = new ConcurrentHashMap<>();
    void hit() {
        stats.compute("k", (k, old) -> {
            Stats s = old == null ? new Stats() : old;
            s.hits++;
            return s;
        });
    }
    public static void main(String[] args) throws Exception {
        ComputeStats c = new ComputeStats();
        Thread t = new Thread(c::hit);
        t.start();
        c.hit();
        t.join();
        System.out.println(c.stats.get("k").hits);
    }
}
