// The consumer waits under the monitor but lowers the count after leaving it, while the producer adds again.
package locks.afterwait;

import java.util.concurrent.locks.LockSupport;

public class AfterWait {
    private int available; // expect: data-race

    private synchronized void produce() {
        available++;
        notifyAll();
    }

    private void consume() throws InterruptedException {
        synchronized (this) {
            while (available == 0) {
                wait();
            }
        }
        available--; // change: available
    }

    public static void main(String[] args) throws Exception {
        AfterWait shelf = new AfterWait();
        new Thread(() -> {
                    shelf.produce();
                    LockSupport.parkNanos(20_000_000L);
                    shelf.produce();
                })
                .start();
        shelf.consume();
    }
}
