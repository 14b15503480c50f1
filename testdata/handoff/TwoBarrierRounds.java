// A second barrier in each round keeps the next write after this round's read.
package handoff.twobarrierrounds;

import java.util.concurrent.CyclicBarrier;

public class TwoBarrierRounds {
    private static int edge;
    private static final CyclicBarrier WRITTEN = new CyclicBarrier(2);
    private static final CyclicBarrier READ = new CyclicBarrier(2);

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    try {
                        for (int round = 0; round < 3; round++) {
                            edge = round;
                            WRITTEN.await();
                            READ.await();
                        }
                    } catch (Exception e) {
                        throw new IllegalStateException(e);
                    }
                })
                .start();
        for (int round = 0; round < 3; round++) {
            WRITTEN.await();
            System.out.println(edge);
            READ.await();
        }
    }
}
