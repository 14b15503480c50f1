// isEmpty() uses the guarded deque without the monitor.
package library.guardedqueue;

import androidx.annotation.GuardedBy;
import java.util.ArrayDeque;
import java.util.Deque;

public class GuardedQueue {
    private final Object lock = new Object();

    @GuardedBy("lock")
    private final Deque<String> jobs = new ArrayDeque<>(); // expect: guarded-by

    public void add(String job) {
        synchronized (lock) {
            jobs.add(job);
        }
    }

    public boolean isEmpty() {
        return jobs.isEmpty();
    }
}
