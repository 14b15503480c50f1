// Each worker writes only the element at its own loop index, and main reads after joining all.
package objects.slotperworker;

import java.util.Arrays;

public class SlotPerWorker {
    private static final long[] PARTS = new long[4];

    public static void main(String[] args) throws Exception {
        Thread[] workers = new Thread[PARTS.length];
        for (int i = 0; i < workers.length; i++) {
            int slot = i;
            workers[i] = new Thread(() -> PARTS[slot] = slot * 10L);
            workers[i].start();
        }
        for (Thread worker : workers) {
            worker.join();
        }
        System.out.println(Arrays.stream(PARTS).sum());
    }
}
