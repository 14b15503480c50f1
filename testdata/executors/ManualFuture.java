// FutureTask.get() waits for the computation, whichever thread runs it.
package executors.manualfuture;

import java.util.concurrent.FutureTask;

public class ManualFuture {
    private static int primes;

    public static void main(String[] args) throws Exception {
        FutureTask<Integer> task = new FutureTask<>(() -> primes = 25);
        new Thread(task).start();
        task.get();
        System.out.println(primes);
    }
}
