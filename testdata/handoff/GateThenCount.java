// The gate releases all workers at once and does not order them with each other.
package handoff.gatethencount;

import java.util.concurrent.CountDownLatch;

public class GateThenCount {
    private static int finishers; // expect: data-race

    public static void main(String[] args) throws Exception {
        CountDownLatch gate = new CountDownLatch(1);
        for (int i = 0; i < 3; i++) {
            new Thread(() -> {
                        try {
                            gate.await();
                            finishers++;
                        } catch (InterruptedException e) {
                            Thread.currentThread().interrupt();
                        }
                    })
                    .start();
        }
        gate.countDown();
    }
}
