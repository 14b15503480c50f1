// The quality is changed after submit(), when the task may be reading it.
package executors.submitthentune;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class SubmitThenTune {
    private static String codec;
    private static int quality; // expect: data-race

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        codec = "opus";
        Future<String> job = pool.submit(() -> codec + quality);
        quality = 7;
        System.out.println(job.get());
        pool.shutdown();
    }
}
