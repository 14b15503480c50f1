// invokeAny() returns after one task, while the other may still write.
package executors.firstmirror;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;

public class FirstMirror {
    private static int slowBytes; // expect: data-race

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        Callable<Integer> slow = () -> {
            LockSupport.parkNanos(60_000_000L);
            return slowBytes = 9;
        };
        Callable<Integer> fast = () -> 1;
        pool.invokeAny(List.of(slow, fast));
        System.out.println(slowBytes);
        pool.shutdown();
    }
}
