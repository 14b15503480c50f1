// The parent reads the forked task's field before joining it.
package executors.forkwithoutjoin;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.RecursiveTask;
import java.util.concurrent.locks.LockSupport;

public class ForkWithoutJoin {
    static class Leaf extends RecursiveAction {
        int weight; // expect: data-race

        @Override
        protected void compute() {
            weight = 3;
        }
    }

    static class Root extends RecursiveTask<Integer> {
        @Override
        protected Integer compute() {
            Leaf leaf = new Leaf();
            leaf.fork();
            LockSupport.parkNanos(30_000_000L);
            int seen = leaf.weight;
            leaf.join();
            return seen;
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(new ForkJoinPool(2).invoke(new Root()));
    }
}
