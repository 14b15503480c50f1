// The flag orders the first reading only, and the writer goes on to write more.
package handoff.repeatedflag;

import java.util.concurrent.locks.LockSupport;

public class RepeatedFlag {
    private static long reading; // expect: data-race
    private static volatile boolean valid;

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    for (int i = 0; i < 5; i++) {
                        reading = i;
                        valid = true;
                        LockSupport.parkNanos(10_000_000L);
                    }
                })
                .start();
        while (!valid) {
            Thread.onSpinWait();
        }
        System.out.println(reading);
    }
}
