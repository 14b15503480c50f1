// The workers only compute, and the caller adds their result under its monitor.
package idioms.parallelcollectunderlock;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

public class ParallelCollectUnderLock {
    private final List<String> rendered = new ArrayList<>();

    public synchronized void render(List<String> pages) {
        rendered.addAll(pages.parallelStream().map(String::trim).collect(Collectors.toList()));
    }
}
