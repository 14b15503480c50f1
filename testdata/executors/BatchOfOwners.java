// Each task writes its own field, and invokeAll() returns only when all are done.
package executors.batchofowners;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class BatchOfOwners {
    static class Probe implements Callable<Void> {
        int status;

        @Override
        public Void call() {
            status = 200;
            return null;
        }
    }

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        List<Probe> probes = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            probes.add(new Probe());
        }
        pool.invokeAll(probes);
        for (Probe probe : probes) {
            System.out.println(probe.status);
        }
        pool.shutdown();
    }
}
