// The method is meant for tests, but a public method calls it without the monitor.
package idioms.testingbackdoorused;

import com.google.common.annotations.VisibleForTesting;

public class TestingBackDoorUsed {
    private int evictions; // expect: data-race

    public synchronized void evict() {
        evictions++;
    }

    public String report() {
        return "evicted " + evictions();
    }

    @VisibleForTesting
    int evictions() {
        return evictions;
    }
}
