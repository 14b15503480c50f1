// Forked subtasks increment one static counter at once.
package executors.fibcalls;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveTask;

public class FibCalls {
    private static int calls; // expect: data-race
    static class Fib extends RecursiveTask<Integer> {
        final int n;
        Fib(int n) {
            this.n = n;
        }
        @Override protected Integer compute() {
            calls++;
            if (n < 2) {
                return n;
            }
            Fib a = new Fib(n - 1);
            a.fork();
            return new Fib(n - 2).compute() + a.join();
        }
    }
    public static void main(String[] args) throws Exception {
        System.out.println(new ForkJoinPool(2).invoke(new Fib(10)));
    }
}
