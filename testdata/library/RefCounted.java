// The class promises thread safety, yet increments and decrements a volatile.
package library.refcounted;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@RefCounted.ThreadSafe public class RefCounted {
    @Retention(RetentionPolicy.CLASS) @interface ThreadSafe {
    }
    private volatile int refs = 1; // expect: non-atomic-update
    public void retain() {
        refs++;
    }
    public boolean release() {
        return --refs == 0;
    }
}
