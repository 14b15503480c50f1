// The stream is lazy, so its filter reads the limit after the monitor is released.
package idioms.streamleaveslock;

import java.util.List;
import java.util.stream.Stream;

public class StreamLeavesLock {
    private int limit = 10; // expect: data-race

    public synchronized void raise() {
        limit++;
    }

    public long countSmall(List<Integer> sizes) {
        Stream<Integer> small;
        synchronized (this) {
            small = sizes.stream().filter(size -> size < limit);
        }
        return small.count();
    }
}
