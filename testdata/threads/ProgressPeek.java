// The count is read while isAlive() is still true, when the worker may be writing it.
package threads.progresspeek;

import java.util.concurrent.locks.LockSupport;

public class ProgressPeek {
    private static int copied; // expect: data-race

    public static void main(String[] args) throws Exception {
        Thread copier = new Thread(() -> {
            for (int i = 0; i < 5; i++) {
                copied++;
                LockSupport.parkNanos(10_000_000L);
            }
        });
        copier.start();
        while (copier.isAlive()) {
            System.out.println(copied);
            Thread.sleep(10);
        }
    }
}
