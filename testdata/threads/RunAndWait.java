// The helper joins the thread it starts, so its two calls never overlap.
package threads.runandwait;

public class RunAndWait {
    private static int stage;

    private static void runAndWait(Runnable step) throws InterruptedException {
        Thread thread = new Thread(step);
        thread.start();
        thread.join();
    }

    public static void main(String[] args) throws Exception {
        runAndWait(() -> stage++);
        stage *= 2;
        runAndWait(() -> stage++);
        System.out.println(stage);
    }
}
