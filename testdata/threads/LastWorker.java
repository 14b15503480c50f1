// The variable keeps only the last thread of the loop, so the earlier ones are never joined.
package threads.lastworker;

import java.util.concurrent.locks.LockSupport;

public class LastWorker {
    private static int finished; // expect: data-race

    private static synchronized void finish() {
        finished++;
    }

    public static void main(String[] args) throws Exception {
        Thread worker = null;
        for (int i = 3; i > 0; i--) {
            long delay = i * 20_000_000L;
            worker = new Thread(() -> {
                LockSupport.parkNanos(delay);
                finish();
            });
            worker.start();
        }
        worker.join();
        System.out.println(finished);
    }
}
