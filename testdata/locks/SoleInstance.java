// The static field is guarded by an instance monitor, but the program has only that one instance.
package locks.soleinstance;

public class SoleInstance {
    private static int jobs;

    private synchronized void submit() {
        jobs++;
    }

    public static void main(String[] args) throws Exception {
        SoleInstance desk = new SoleInstance();
        new Thread(desk::submit).start();
        new Thread(desk::submit).start();
    }
}
