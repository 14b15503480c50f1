// Each level of the recursion starts a thread, and they all increment one counter.
package threads.treewalk;

public class TreeWalk {
    private static int nodes; // expect: data-race
    private static void walk(int depth) {
        if (depth == 0) {
            nodes++;
            return;
        }
        Thread left = new Thread(() -> walk(depth - 1));
        left.start();
        walk(depth - 1);
        try {
            left.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
    public static void main(String[] args) throws Exception {
        walk(2);
    }
}
