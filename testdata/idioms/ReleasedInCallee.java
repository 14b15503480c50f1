// The callee unlocks, so the write after it is unguarded.
package idioms.releasedincallee;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ReleasedInCallee {
    private final Lock lock = new ReentrantLock();
    private int commits; // expect: data-race

    public void commit() {
        lock.lock();
        commits++;
        finish();
        commits++; // change: commits
    }

    private void finish() {
        lock.unlock();
    }
}
