// The latch counts one but two threads count down, so main may go on after either.
package handoff.shortlatch;

import java.util.concurrent.CountDownLatch;

public class ShortLatch {
    private static int disk; // expect: data-race
    private static int network; // expect: data-race

    public static void main(String[] args) throws Exception {
        CountDownLatch ready = new CountDownLatch(1);
        new Thread(() -> {
                    disk = 1;
                    ready.countDown();
                })
                .start();
        new Thread(() -> {
                    network = 1;
                    ready.countDown();
                })
                .start();
        ready.await();
        System.out.println(disk + network);
    }
}
