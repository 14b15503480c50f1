// The read is inside the try block, before close() has waited.
package java25.readbeforeclose;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class ReadBeforeClose {
    private static int fetched; // expect: data-race

    public static void main(String[] args) throws Exception {
        try (ExecutorService pool = Executors.newVirtualThreadPerTaskExecutor()) {
            pool.submit(() -> fetched = 1);
            System.out.println(fetched);
        }
    }
}
