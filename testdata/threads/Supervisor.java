// Main joins the parent, which joined its child, so the order is transitive.
package threads.supervisor;

public class Supervisor {
    private static String report;
    private static void supervise() {
        Thread child = new Thread(() -> report = "ok");
        child.start();
        try {
            child.join();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        report += "!";
    }
    public static void main(String[] args) throws Exception {
        Thread parent = new Thread(Supervisor::supervise);
        parent.start();
        parent.join();
        System.out.println(report);
    }
}
