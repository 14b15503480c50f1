// Two callers of the thread-safe class can both see room for one and both store the same count.
package library.safelimiter;

import java.util.concurrent.atomic.AtomicInteger;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
public class SafeLimiter {
    private final AtomicInteger used = new AtomicInteger(); // expect: non-atomic-update

    public boolean tryAcquire() {
        int seen = used.get();
        if (seen >= 10) {
            return false;
        }
        used.set(seen + 1);
        return true;
    }
}
