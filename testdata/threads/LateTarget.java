// The target is set after start(), and sleeping first in the thread orders nothing.
package threads.latetarget;

public class LateTarget {
    private String target = ""; // expect: data-race (high)

    private void copy() {
        try {
            Thread.sleep(40);
            System.out.println("copying to " + target);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public static void main(String[] args) throws Exception {
        LateTarget backup = new LateTarget();
        new Thread(backup::copy).start();
        backup.target = "/mnt/tape";
    }
}
