// Many indexes fall into the same bin.
package executors.parallelbins;

import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

public class ParallelBins {
    private static final int[] BINS = new int[4]; // expect: data-race

    public static void main(String[] args) throws Exception {
        IntStream.range(0, 64).parallel().forEach(i -> {
            LockSupport.parkNanos(1_000_000L);
            BINS[i % 4]++;
        });
        System.out.println(BINS[0]);
    }
}
