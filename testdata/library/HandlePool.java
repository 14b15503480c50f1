// Every access holds the monitor, including the handle's close().
package library.handlepool;

import java.util.ArrayDeque;
import java.util.Deque;

public class HandlePool {
    private final Deque<Handle> idle = new ArrayDeque<>();
    private int leased;
    public final class Handle implements AutoCloseable {
        private Handle() {
        }
        @Override public void close() {
            synchronized (HandlePool.this) {
                leased--;
                idle.push(this);
            }
        }
    }
    public synchronized Handle lease() {
        leased++;
        return idle.isEmpty() ? new Handle() : idle.pop();
    }
}
