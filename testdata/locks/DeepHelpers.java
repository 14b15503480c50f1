// The monitor taken at the top is still held three calls further down, and in the recursion.
package locks.deephelpers;

public class DeepHelpers {
    private int nodes;

    private synchronized void insert(int depth) {
        descend(depth);
    }

    private void descend(int depth) {
        if (depth == 0) {
            attach();
        } else {
            descend(depth - 1);
        }
    }

    private void attach() {
        nodes++;
    }

    public static void main(String[] args) throws Exception {
        DeepHelpers tree = new DeepHelpers();
        new Thread(() -> tree.insert(2)).start();
        tree.insert(3);
    }
}
