// Each worker writes before its decrement, and only the one that reaches zero reads.
package handoff.lastoneout;

import java.util.concurrent.atomic.AtomicInteger;

public class LastOneOut {
    private static int left;
    private static int right;
    private static final AtomicInteger PENDING = new AtomicInteger(2);

    private static void finish() {
        if (PENDING.decrementAndGet() == 0) {
            System.out.println(left + right);
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    left = 1;
                    finish();
                })
                .start();
        new Thread(() -> {
                    right = 2;
                    finish();
                })
                .start();
    }
}
