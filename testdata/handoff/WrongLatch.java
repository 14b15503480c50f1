// Main awaits the latch that is counted down before the write.
package handoff.wronglatch;

import java.util.concurrent.CountDownLatch;

public class WrongLatch {
    private static int result; // expect: data-race

    public static void main(String[] args) throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch finished = new CountDownLatch(1);
        new Thread(() -> {
                    started.countDown();
                    result = 8;
                    finished.countDown();
                })
                .start();
        started.await();
        System.out.println(result);
    }
}
