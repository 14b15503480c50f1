// The helper runs the lambda at once, while the caller's monitor is held.
package idioms.helperrunsnow;

public class HelperRunsNow {
    private int writes;

    public synchronized void write() {
        timed(() -> writes++);
    }

    private static void timed(Runnable step) {
        long start = System.nanoTime();
        step.run();
        System.out.println(System.nanoTime() - start);
    }
}
