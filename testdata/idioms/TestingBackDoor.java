// The unlocked method exists for tests and is no entry point.
package idioms.testingbackdoor;

import com.google.common.annotations.VisibleForTesting;

public class TestingBackDoor {
    private int evictions;

    public synchronized void evict() {
        evictions++;
    }

    @VisibleForTesting
    public int evictions() {
        return evictions;
    }
}
