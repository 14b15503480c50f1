// The barrier action runs after both parties arrive and before either goes on.
package handoff.barrieraction;

import java.util.concurrent.CyclicBarrier;

public class BarrierAction {
    private static int left;
    private static int right;
    private static int sum;
    private static final CyclicBarrier MERGE = new CyclicBarrier(2, () -> sum = left + right);

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    try {
                        left = 2;
                        MERGE.await();
                        System.out.println(sum);
                    } catch (Exception e) {
                        throw new IllegalStateException(e);
                    }
                })
                .start();
        right = 3;
        MERGE.await();
        System.out.println(sum);
    }
}
