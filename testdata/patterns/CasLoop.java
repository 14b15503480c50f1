// The compareAndSet() loop retries when another thread got in between.
package patterns.casloop;

import java.util.concurrent.atomic.AtomicInteger;

public class CasLoop {
    private static final AtomicInteger BEST = new AtomicInteger();

    private static void offer(int score) {
        int seen;
        do {
            seen = BEST.get();
        } while (score > seen && !BEST.compareAndSet(seen, score));
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> offer(4)).start();
        offer(9);
    }
}
