// Main submits the reader only after the latch has ordered the writer before it.
package handoff.latchthensubmit;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;

public class LatchThenSubmit {
    private static String schema;

    public static void main(String[] args) throws Exception {
        CountDownLatch migrated = new CountDownLatch(1);
        new Thread(() -> {
                    schema = "v2";
                    migrated.countDown();
                })
                .start();
        migrated.await();
        CompletableFuture.runAsync(() -> System.out.println(schema)).join();
    }
}
