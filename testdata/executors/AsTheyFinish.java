// Each result is built by one task and read after its future's get().
package executors.astheyfinish;

import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class AsTheyFinish {
    static class Page {
        int size;
    }
    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(3);
        CompletionService<Page> cs = new ExecutorCompletionService<>(pool);
        for (int i = 0; i < 3; i++) {
            cs.submit(() -> {
                Page p = new Page();
                p.size = 9;
                return p;
            });
        }
        for (int i = 0; i < 3; i++) {
            System.out.println(cs.take().get().size);
        }
        pool.shutdown();
    }
}
