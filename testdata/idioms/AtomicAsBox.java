// The AtomicInteger is only a mutable box for a lambda, and no evidence that the class is shared.
package idioms.atomicasbox;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

public class AtomicAsBox {
    private final AtomicInteger lineNumber = new AtomicInteger();
    private final List<String> numbered = new ArrayList<>();
    private int longest;

    public void addAll(List<String> lines) {
        lines.forEach(line -> {
            numbered.add(lineNumber.incrementAndGet() + " " + line);
            longest = Math.max(longest, line.length());
        });
    }

    public int longest() {
        return longest;
    }
}
