// close() sets the flag under the lock, and isClosed() reads it with none.
package library.closedflagunlocked;

import java.util.ArrayList;
import java.util.List;

public class ClosedFlagUnlocked {
    private final Object lock = new Object();
    private boolean closed; // expect: data-race
    private final List<String> buffer = new ArrayList<>();

    public void write(String line) {
        synchronized (lock) {
            if (!closed) {
                buffer.add(line);
            }
        }
    }

    public void close() {
        synchronized (lock) {
            closed = true;
            buffer.clear();
        }
    }

    public boolean isClosed() {
        return closed;
    }
}
