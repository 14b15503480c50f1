// collect() gives each thread a container of its own and merges them in order.
package executors.parallelcollect;

import java.util.stream.IntStream;

public class ParallelCollect {
    static class Stats {
        int count;

        void add(int value) {
            count += value;
        }

        void merge(Stats other) {
            count += other.count;
        }
    }

    public static void main(String[] args) throws Exception {
        Stats stats = IntStream.range(0, 64).parallel().collect(Stats::new, Stats::add, Stats::merge);
        System.out.println(stats.count);
    }
}
