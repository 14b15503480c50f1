// The compareAndSet() lets one caller at a time into the flush.
package confined.casguardedflush;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
public class CasGuardedFlush {
    private final AtomicBoolean flushing = new AtomicBoolean();
    private final List<Long> times = new ArrayList<>();
    private int flushes;

    public void flush() {
        if (!flushing.compareAndSet(false, true)) {
            return;
        }
        try {
            flushes++;
            times.add(System.nanoTime());
        } finally {
            flushing.set(false);
        }
    }
}
