// Joining the child says nothing about the grandchild that it started and left running.
package threads.orphantask;

public class OrphanTask {
    private static String plan;
    private static int uploaded; // expect: data-race

    private static void launch() {
        plan = "nightly";
        new Thread(() -> uploaded = plan.length()).start();
    }

    public static void main(String[] args) throws Exception {
        Thread launcher = new Thread(OrphanTask::launch);
        launcher.start();
        launcher.join();
        System.out.println(plan + uploaded);
    }
}
