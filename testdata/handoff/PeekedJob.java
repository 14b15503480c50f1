// peek() leaves the job in the queue, so both threads change it.
package handoff.peekedjob;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

public class PeekedJob {
    static class Job {
        int attempts; // expect: data-race
    }

    public static void main(String[] args) throws Exception {
        Queue<Job> jobs = new ConcurrentLinkedQueue<>();
        jobs.add(new Job());
        new Thread(() -> jobs.peek().attempts++).start();
        jobs.peek().attempts++;
    }
}
