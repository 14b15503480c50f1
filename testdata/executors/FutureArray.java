// allOf() over the whole array waits for every future.
package executors.futurearray;

import java.util.concurrent.CompletableFuture;

public class FutureArray {
    private static int fetched;

    private static synchronized void fetch() {
        fetched++;
    }

    public static void main(String[] args) throws Exception {
        CompletableFuture<?>[] calls = new CompletableFuture<?>[3];
        for (int i = 0; i < calls.length; i++) {
            calls[i] = CompletableFuture.runAsync(FutureArray::fetch);
        }
        CompletableFuture.allOf(calls).join();
        System.out.println(fetched);
    }
}
