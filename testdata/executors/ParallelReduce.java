// The parallel stream only reads the rate, which is written before and after it.
package executors.parallelreduce;

import java.util.stream.IntStream;

public class ParallelReduce {
    private static int rate;

    public static void main(String[] args) throws Exception {
        rate = 3;
        int total = IntStream.range(0, 100).parallel().map(i -> i * rate).sum();
        rate = 0;
        System.out.println(total);
    }
}
