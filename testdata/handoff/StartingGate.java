// The settings are written before countDown(), and the workers read them after await().
package handoff.startinggate;

import java.util.concurrent.CountDownLatch;

public class StartingGate {
    private static int distance;

    public static void main(String[] args) throws Exception {
        CountDownLatch gate = new CountDownLatch(1);
        for (int i = 0; i < 3; i++) {
            new Thread(() -> {
                        try {
                            gate.await();
                            System.out.println(distance);
                        } catch (InterruptedException e) {
                            Thread.currentThread().interrupt();
                        }
                    })
                    .start();
        }
        distance = 400;
        gate.countDown();
    }
}
