// AtomicIntegerArray and LongAdder update atomically.
package objects.atomicslots;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.LongAdder;

public class AtomicSlots {
    private static final AtomicIntegerArray SLOTS = new AtomicIntegerArray(2);
    private static final LongAdder TOTAL = new LongAdder();

    private static void hit() {
        SLOTS.incrementAndGet(0);
        TOTAL.increment();
    }

    public static void main(String[] args) throws Exception {
        new Thread(AtomicSlots::hit).start();
        hit();
    }
}
