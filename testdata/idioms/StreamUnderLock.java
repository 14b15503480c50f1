// A sequential stream and forEach() run their lambdas in place, under the monitor.
package idioms.streamunderlock;

import java.util.ArrayList;
import java.util.List;

public class StreamUnderLock {
    private final List<Integer> sizes = new ArrayList<>();
    private int total;
    private int limit = 10;

    public synchronized void add(int size) {
        sizes.add(size);
        limit++;
    }

    public synchronized void recount() {
        total = 0;
        sizes.stream().filter(size -> size < limit).forEach(size -> total += size);
        sizes.forEach(size -> total++);
    }
}
