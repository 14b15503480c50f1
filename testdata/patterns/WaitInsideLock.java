// The loop calls wait(), which takes the monitor back before each test.
package patterns.waitinsidelock;

public class WaitInsideLock {
    private int queued;

    private synchronized void add() {
        queued++;
        notifyAll();
    }

    private synchronized void awaitTwo() throws InterruptedException {
        while (queued < 2) {
            wait(10);
        }
    }

    public static void main(String[] args) throws Exception {
        WaitInsideLock batch = new WaitInsideLock();
        new Thread(batch::add).start();
        new Thread(batch::add).start();
        batch.awaitTwo();
    }
}
