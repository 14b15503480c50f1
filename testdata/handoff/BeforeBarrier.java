// Both parties write the field before the barrier.
package handoff.beforebarrier;

import java.util.concurrent.CyclicBarrier;

public class BeforeBarrier {
    private static int arrived; // expect: data-race
    private static final CyclicBarrier MEET = new CyclicBarrier(2);

    private static void arrive() {
        try {
            arrived++;
            MEET.await();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(BeforeBarrier::arrive).start();
        arrive();
    }
}
