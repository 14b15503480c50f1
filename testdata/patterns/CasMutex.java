// The compare-and-set flag excludes other threads, and its release publishes the update.
package patterns.casmutex;

import java.util.concurrent.atomic.AtomicBoolean;

public class CasMutex {
    private final AtomicBoolean busy = new AtomicBoolean();
    private int flushes;
    void flush() {
        if (busy.compareAndSet(false, true)) {
            try {
                flushes++;
            } finally {
                busy.set(false);
            }
        }
    }
    public static void main(String[] args) throws Exception {
        CasMutex c = new CasMutex();
        new Thread(c::flush).start();
        c.flush();
    }
}
