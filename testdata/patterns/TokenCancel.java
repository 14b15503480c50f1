// The worker's loop breaks on a plain field of a token that main sets.
package patterns.tokencancel;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TokenCancel {
    static class Token {
        boolean cancelled; // expect: busy-wait
    }
    private static void crunch(Token t) {
        for (;;) {
            if (t.cancelled) {
                break;
            }
            try {
                Thread.sleep(1);
            } catch (InterruptedException e) {
                return;
            }
        }
    }
    public static void main(String[] args) throws Exception {
        Token t = new Token();
        ExecutorService pool = Executors.newFixedThreadPool(1);
        pool.execute(() -> crunch(t));
        t.cancelled = true;
        pool.shutdown();
    }
}
