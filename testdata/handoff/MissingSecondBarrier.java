// With one barrier per round, the next round's write overlaps this round's read.
package handoff.missingsecondbarrier;

import java.util.concurrent.CyclicBarrier;

public class MissingSecondBarrier {
    private static int edge; // expect: data-race
    private static final CyclicBarrier STEP = new CyclicBarrier(2);

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    try {
                        for (int round = 0; round < 3; round++) {
                            edge = round;
                            STEP.await();
                        }
                    } catch (Exception e) {
                        throw new IllegalStateException(e);
                    }
                })
                .start();
        for (int round = 0; round < 3; round++) {
            STEP.await();
            System.out.println(edge);
        }
    }
}
