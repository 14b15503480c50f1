// interrupt() does not wait for the worker, so its counter is still changing.
package threads.cancelscan;

public class CancelScan {
    private static long visited; // expect: data-race
    public static void main(String[] args) throws Exception {
        Thread t = new Thread(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                visited++;
            }
        });
        t.start();
        Thread.sleep(5);
        t.interrupt();
        System.out.println(visited);
    }
}
