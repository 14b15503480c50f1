// forEach() joins every future in the list.
package executors.joinbyreference;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

public class JoinByReference {
    private static int fetched;

    private static synchronized void fetch() {
        fetched++;
    }

    public static void main(String[] args) throws Exception {
        List<CompletableFuture<Void>> calls = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            calls.add(CompletableFuture.runAsync(JoinByReference::fetch));
        }
        calls.forEach(CompletableFuture::join);
        System.out.println(fetched);
    }
}
