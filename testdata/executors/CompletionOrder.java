// A result is read only after the completion service has handed over its finished task.
package executors.completionorder;

import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class CompletionOrder {
    static class Page {
        int links;
    }

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        CompletionService<Page> done = new ExecutorCompletionService<>(pool);
        for (int i = 0; i < 3; i++) {
            done.submit(() -> {
                Page page = new Page();
                page.links = 4;
                return page;
            });
        }
        for (int i = 0; i < 3; i++) {
            System.out.println(done.take().get().links);
        }
        pool.shutdown();
    }
}
