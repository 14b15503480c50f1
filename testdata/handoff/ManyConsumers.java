// Each job is taken by exactly one of the consumers.
package handoff.manyconsumers;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class ManyConsumers {
    static class Job {
        int attempts;
    }

    private static final BlockingQueue<Job> JOBS = new LinkedBlockingQueue<>();

    private static void work() {
        try {
            Job job = JOBS.take();
            job.attempts++;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public static void main(String[] args) throws Exception {
        for (int i = 0; i < 3; i++) {
            new Thread(ManyConsumers::work).start();
        }
        for (int i = 0; i < 3; i++) {
            Job job = new Job();
            job.attempts = 0;
            JOBS.put(job);
        }
    }
}
