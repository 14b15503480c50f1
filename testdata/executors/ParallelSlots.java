// Each index of the range is given to one thread, which writes only that element.
package executors.parallelslots;

import java.util.stream.IntStream;

public class ParallelSlots {
    private static final double[] ROOTS = new double[64];

    public static void main(String[] args) throws Exception {
        IntStream.range(0, ROOTS.length).parallel().forEach(i -> ROOTS[i] = Math.sqrt(i));
        System.out.println(ROOTS[9]);
    }
}
