// A timed get() that returns normally has waited for the task; otherwise it throws past the read.
package executors.timedget;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

public class TimedGet {
    private static String reply;

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            pool.submit(() -> reply = "pong").get(5, TimeUnit.SECONDS);
            System.out.println(reply);
        } finally {
            pool.shutdown();
        }
    }
}
