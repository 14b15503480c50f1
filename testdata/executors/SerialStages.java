// Independent futures that all run on one serial executor never overlap.
package executors.serialstages;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class SerialStages {
    private static int writes;

    public static void main(String[] args) throws Exception {
        ExecutorService disk = Executors.newSingleThreadExecutor();
        CompletableFuture<Void> first = CompletableFuture.runAsync(() -> writes++, disk);
        CompletableFuture<Void> second = CompletableFuture.runAsync(() -> writes++, disk);
        CompletableFuture.allOf(first, second).join();
        System.out.println(writes);
        disk.shutdown();
    }
}
