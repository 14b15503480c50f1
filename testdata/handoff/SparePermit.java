// The semaphore starts with a permit, so acquire() need not wait for the worker.
package handoff.sparepermit;

import java.util.concurrent.Semaphore;

public class SparePermit {
    private static String reply; // expect: data-race

    public static void main(String[] args) throws Exception {
        Semaphore ready = new Semaphore(1);
        new Thread(() -> {
                    reply = "done";
                    ready.release();
                })
                .start();
        ready.acquire();
        System.out.println(reply);
    }
}
