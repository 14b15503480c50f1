// Sibling fork/join tasks update one static field.
package executors.forkedcounter;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.locks.LockSupport;

public class ForkedCounter {
    private static int leaves; // expect: data-race

    static class Walk extends RecursiveAction {
        private final int depth;

        Walk(int depth) {
            this.depth = depth;
        }

        @Override
        protected void compute() {
            if (depth == 0) {
                LockSupport.parkNanos(5_000_000L);
                leaves++;
            } else {
                invokeAll(new Walk(depth - 1), new Walk(depth - 1));
            }
        }
    }

    public static void main(String[] args) throws Exception {
        new ForkJoinPool(4).invoke(new Walk(4));
        System.out.println(leaves);
    }
}
