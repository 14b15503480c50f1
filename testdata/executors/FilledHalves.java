// The subtasks write disjoint halves of the array, and the parent reads after both.
package executors.filledhalves;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveAction;

public class FilledHalves {
    private static final int[] VALUES = new int[8];

    static class Fill extends RecursiveAction {
        private final int from;
        private final int to;

        Fill(int from, int to) {
            this.from = from;
            this.to = to;
        }

        @Override
        protected void compute() {
            if (to - from == 1) {
                VALUES[from] = from;
            } else {
                int middle = (from + to) / 2;
                invokeAll(new Fill(from, middle), new Fill(middle, to));
            }
        }
    }

    public static void main(String[] args) throws Exception {
        new ForkJoinPool(2).invoke(new Fill(0, VALUES.length));
        System.out.println(VALUES[7]);
    }
}
