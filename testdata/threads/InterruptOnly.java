// interrupt() does not wait for the thread, so its last write may overlap main's read.
package threads.interruptonly;

public class InterruptOnly {
    private static int polls; // expect: data-race

    public static void main(String[] args) throws Exception {
        Thread poller = new Thread(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                polls++;
            }
        });
        poller.start();
        Thread.sleep(10);
        poller.interrupt();
        System.out.println(polls);
    }
}
