// The annotated helper and fields are used only with the named lock held.
package library.windowsum;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.concurrent.locks.ReentrantLock;

public class WindowSum {
    @Retention(RetentionPolicy.CLASS) @interface GuardedBy {
        String value();
    }
    private final ReentrantLock lock = new ReentrantLock();
    @GuardedBy("lock") private long sum;
    @GuardedBy("lock") private int size;
    public void add(long v) {
        lock.lock();
        try {
            roll();
            sum += v;
            size++;
        } finally {
            lock.unlock();
        }
    }
    @GuardedBy("lock") private void roll() {
        if (size == 100) {
            sum = 0;
            size = 0;
        }
    }
}
