// Each level starts a thread on a node of its own and reads that node only after join().
package threads.splitsearch;

public class SplitSearch {
    static class Node implements Runnable {
        private final int depth;
        int leaves;

        Node(int depth) {
            this.depth = depth;
        }

        @Override
        public void run() {
            if (depth == 0) {
                leaves = 1;
                return;
            }
            Node left = new Node(depth - 1);
            Node right = new Node(depth - 1);
            Thread helper = new Thread(left);
            helper.start();
            right.run();
            try {
                helper.join();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
            leaves = left.leaves + right.leaves;
        }
    }

    public static void main(String[] args) throws Exception {
        Node root = new Node(2);
        root.run();
        System.out.println(root.leaves);
    }
}
