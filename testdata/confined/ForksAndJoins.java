// The class starts threads, but joins them before it returns, so it is not meant for concurrent callers.
package confined.forksandjoins;

public class ForksAndJoins {
    private long left;
    private long right;

    public long sum(int[] values) throws InterruptedException {
        Thread helper = new Thread(() -> left = values[0]);
        helper.start();
        right = values[1];
        helper.join();
        return left + right;
    }
}
