// Two latches pass the ball there and back.
package handoff.pingpong;

import java.util.concurrent.CountDownLatch;

public class PingPong {
    private static int ball;

    public static void main(String[] args) throws Exception {
        CountDownLatch served = new CountDownLatch(1);
        CountDownLatch returned = new CountDownLatch(1);
        new Thread(() -> {
                    try {
                        served.await();
                        ball++;
                        returned.countDown();
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                })
                .start();
        ball = 1;
        served.countDown();
        returned.await();
        System.out.println(ball);
    }
}
