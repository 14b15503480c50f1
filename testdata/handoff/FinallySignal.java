// Both outcomes are written before the finally block counts down.
package handoff.finallysignal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

public class FinallySignal {
    private int value;
    private Exception error;
    private final CountDownLatch done = new CountDownLatch(1);
    void parse(String s) {
        try {
            value = Integer.parseInt(s);
        } catch (RuntimeException e) {
            error = e;
        } finally {
            done.countDown();
        }
    }
    public static void main(String[] args) throws Exception {
        FinallySignal f = new FinallySignal();
        new Thread(() -> f.parse("7")).start();
        if (f.done.await(1, TimeUnit.SECONDS)) {
            System.out.println(f.error == null ? f.value : -1);
        }
    }
}
