// Only the caller that raises the counter from zero drains, and the counter orders one drainer after the last.
package confined.workcounterdrain;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

public class WorkCounterDrain {
    private final Queue<String> queue = new ConcurrentLinkedQueue<>();
    private final AtomicInteger work = new AtomicInteger();
    private long emitted;

    public void emit(String item) {
        queue.offer(item);
        if (work.getAndIncrement() != 0) {
            return;
        }
        int missed = 1;
        do {
            while (queue.poll() != null) {
                emitted++;
            }
            missed = work.addAndGet(-missed);
        } while (missed != 0);
    }
}
