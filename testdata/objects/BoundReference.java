// The method reference adds to the list on the stream's threads.
package objects.boundreference;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

public class BoundReference {
    private static final List<Integer> EVEN = new ArrayList<>(); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        IntStream.range(0, 8)
                .parallel()
                .boxed()
                .peek(i -> LockSupport.parkNanos(5_000_000L))
                .filter(i -> i % 2 == 0)
                .forEach(EVEN::add);
    }
}
