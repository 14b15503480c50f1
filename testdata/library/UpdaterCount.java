// The volatile is changed only through an atomic field updater.
package library.updatercount;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

@UpdaterCount.ThreadSafe public class UpdaterCount {
    @Retention(RetentionPolicy.CLASS) @interface ThreadSafe {
    }
    private static final AtomicIntegerFieldUpdater<UpdaterCount> REFS = AtomicIntegerFieldUpdater.newUpdater(UpdaterCount.class, "refs");
    private volatile int refs;
    public void retain() {
        REFS.incrementAndGet(this);
    }
    public int count() {
        return refs;
    }
}
