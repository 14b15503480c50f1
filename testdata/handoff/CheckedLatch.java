// The result is read only when the timed await() returned true.
package handoff.checkedlatch;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

public class CheckedLatch {
    private static int result;

    public static void main(String[] args) throws Exception {
        CountDownLatch done = new CountDownLatch(1);
        new Thread(() -> {
                    result = 8;
                    done.countDown();
                })
                .start();
        if (done.await(2, TimeUnit.SECONDS)) {
            System.out.println(result);
        }
    }
}
