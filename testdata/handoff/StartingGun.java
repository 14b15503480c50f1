// The gate orders the setup before the runners, but not the runners with each other.
package handoff.startinggun;

import java.util.concurrent.CountDownLatch;

public class StartingGun {
    private static int distance;
    private static int covered; // expect: data-race
    public static void main(String[] args) throws Exception {
        CountDownLatch gate = new CountDownLatch(1);
        for (int i = 0; i < 2; i++) {
            new Thread(() -> {
                try {
                    gate.await();
                    covered += distance;
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }).start();
        }
        distance = 100;
        gate.countDown();
    }
}
