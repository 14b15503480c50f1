// Each callable writes its own field, and invokeAll() waits for them all.
package executors.rowvalidators;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class RowValidators {
    static class Check implements Callable<Void> {
        int errors;
        @Override public Void call() {
            errors++;
            return null;
        }
    }
    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newCachedThreadPool();
        List<Check> checks = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            checks.add(new Check());
        }
        try {
            pool.invokeAll(checks);
        } finally {
            pool.shutdown();
        }
        for (Check c : checks) {
            System.out.println(c.errors);
        }
    }
}
