// The stream's worker threads do not hold the caller's monitor.
package idioms.parallelunderlock;

import java.util.ArrayList;
import java.util.List;

public class ParallelUnderLock {
    private final List<String> rendered = new ArrayList<>(); // expect: unsafe-shared-object

    public synchronized void render(List<String> pages) {
        pages.parallelStream().forEach(page -> rendered.add(page.trim()));
    }
}
