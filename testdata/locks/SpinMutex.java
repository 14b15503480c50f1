// A successful compareAndSet() and the later set() make a lock whose release happens-before the next acquire.
package locks.spinmutex;

import java.util.concurrent.atomic.AtomicBoolean;

public class SpinMutex {
    private final AtomicBoolean busy = new AtomicBoolean();
    private int entries;

    private void append() {
        while (!busy.compareAndSet(false, true)) {
            Thread.onSpinWait();
        }
        try {
            entries++;
        } finally {
            busy.set(false);
        }
    }

    public static void main(String[] args) throws Exception {
        SpinMutex log = new SpinMutex();
        new Thread(log::append).start();
        log.append();
    }
}
