// The result of tryLock() is kept only for the unlock, so the write also happens when it failed.
package locks.ignoredtry;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

public class IgnoredTry {
    private final Lock lock = new ReentrantLock();
    private int refreshes; // expect: data-race

    private void refresh() {
        boolean held = lock.tryLock();
        try {
            refreshes++;
            LockSupport.parkNanos(50_000_000L);
        } finally {
            if (held) {
                lock.unlock();
            }
        }
    }

    public static void main(String[] args) throws Exception {
        IgnoredTry view = new IgnoredTry();
        new Thread(view::refresh).start();
        view.refresh();
    }
}
