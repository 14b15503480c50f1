// The semaphore starts empty, so acquire() returns only after the worker's release().
package handoff.signalpermit;

import java.util.concurrent.Semaphore;

public class SignalPermit {
    private static String reply;

    public static void main(String[] args) throws Exception {
        Semaphore ready = new Semaphore(0);
        new Thread(() -> {
                    reply = "done";
                    ready.release();
                })
                .start();
        ready.acquire();
        System.out.println(reply);
    }
}
