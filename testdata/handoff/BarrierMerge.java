// The barrier action follows both writes and precedes both reads of the sum.
package handoff.barriermerge;

import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;

public class BarrierMerge {
    private int left;
    private int right;
    private int sum;
    private final CyclicBarrier barrier = new CyclicBarrier(2, () -> sum = left + right);
    private void meet() {
        try {
            barrier.await();
        } catch (InterruptedException | BrokenBarrierException e) {
            throw new IllegalStateException(e);
        }
    }
    public static void main(String[] args) throws Exception {
        BarrierMerge m = new BarrierMerge();
        new Thread(() -> {
            m.left = 1;
            m.meet();
            System.out.println(m.sum);
        }).start();
        m.right = 2;
        m.meet();
        System.out.println(m.sum);
    }
}
