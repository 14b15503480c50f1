// invokeAll() waits for both subtasks before the parent reads their fields.
package executors.forkedheights;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveAction;

public class ForkedHeights {
    static class Walk extends RecursiveAction {
        private final int depth;
        int height;

        Walk(int depth) {
            this.depth = depth;
        }

        @Override
        protected void compute() {
            if (depth > 0) {
                Walk left = new Walk(depth - 1);
                Walk right = new Walk(depth - 1);
                invokeAll(left, right);
                height = 1 + Math.max(left.height, right.height);
            }
        }
    }

    public static void main(String[] args) throws Exception {
        Walk root = new Walk(4);
        ForkJoinPool.commonPool().invoke(root);
        System.out.println(root.height);
    }
}
