// parallel() applies to the whole pipeline, also to the filter written before it.
package executors.parallellast;

import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

public class ParallelLast {
    private static int tested; // expect: data-race

    public static void main(String[] args) throws Exception {
        System.out.println(IntStream.range(0, 32)
                .filter(i -> {
                    LockSupport.parkNanos(1_000_000L);
                    tested++;
                    return i % 2 == 0;
                })
                .parallel()
                .sum());
    }
}
