// Every caller drains, whatever the counter said.
package confined.workcounterignored;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
public class WorkCounterIgnored {
    private final Queue<String> queue = new ConcurrentLinkedQueue<>();
    private final AtomicInteger work = new AtomicInteger();
    private long emitted; // expect: data-race

    public void emit(String item) {
        queue.offer(item);
        work.getAndIncrement();
        while (queue.poll() != null) {
            emitted++;
        }
        work.decrementAndGet();
    }
}
