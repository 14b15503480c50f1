// Only the first worker writes before its countDown(); the second counts down first.
package handoff.latchbeforework;

import java.util.concurrent.CountDownLatch;

public class LatchBeforeWork {
    private static int cache;
    private static int index; // expect: data-race

    public static void main(String[] args) throws Exception {
        CountDownLatch ready = new CountDownLatch(2);
        new Thread(() -> {
                    cache = 1;
                    ready.countDown();
                })
                .start();
        new Thread(() -> {
                    ready.countDown();
                    index = 1;
                })
                .start();
        ready.await();
        System.out.println(cache + index);
    }
}
