// Each task's result is read by its parent only after invokeAll() returns.
package executors.depthtask;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveAction;

public class DepthTask {
    static class Node extends RecursiveAction {
        final int depth;
        int leaves;
        Node(int depth) {
            this.depth = depth;
        }
        @Override protected void compute() {
            if (depth == 0) {
                leaves = 1;
                return;
            }
            Node a = new Node(depth - 1);
            Node b = new Node(depth - 1);
            invokeAll(a, b);
            leaves = a.leaves + b.leaves;
        }
    }
    public static void main(String[] args) throws Exception {
        Node root = new Node(4);
        ForkJoinPool.commonPool().invoke(root);
        System.out.println(root.leaves);
    }
}
