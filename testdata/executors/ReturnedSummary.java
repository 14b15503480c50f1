// Each task builds an object of its own, which main changes only after get().
package executors.returnedsummary;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class ReturnedSummary {
    static class Summary {
        int lines;
    }

    private static Summary summarize() {
        Summary summary = new Summary();
        summary.lines = 12;
        return summary;
    }

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        Future<Summary> first = pool.submit(ReturnedSummary::summarize);
        Future<Summary> second = pool.submit(ReturnedSummary::summarize);
        Summary merged = first.get();
        merged.lines += second.get().lines;
        System.out.println(merged.lines);
        pool.shutdown();
    }
}
