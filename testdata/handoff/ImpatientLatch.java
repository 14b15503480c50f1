// The timed await() may give up, and its result is ignored.
package handoff.impatientlatch;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

public class ImpatientLatch {
    private static int result; // expect: data-race

    public static void main(String[] args) throws Exception {
        CountDownLatch done = new CountDownLatch(1);
        new Thread(() -> {
                    LockSupport.parkNanos(60_000_000L);
                    result = 8;
                    done.countDown();
                })
                .start();
        done.await(5, TimeUnit.MILLISECONDS);
        System.out.println(result);
    }
}
