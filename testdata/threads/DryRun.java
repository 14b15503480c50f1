// The first thread's run() is called in place, and ends before the second thread starts.
package threads.dryrun;

public class DryRun {
    private static int steps;
    public static void main(String[] args) throws Exception {
        Runnable job = () -> steps++;
        new Thread(job).run();
        steps *= 2;
        Thread real = new Thread(job);
        real.start();
        try {
            System.out.println("running");
        } finally {
            real.join();
        }
        System.out.println(steps);
    }
}
