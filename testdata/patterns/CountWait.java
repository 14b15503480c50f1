// The loop waits for a plain counter that the worker raises under a lock the loop does not take.
package patterns.countwait;

public class CountWait {
    private int done; // expect: busy-wait (high)

    private synchronized void finishOne() {
        done++;
    }

    public static void main(String[] args) throws Exception {
        CountWait batch = new CountWait();
        new Thread(batch::finishOne).start();
        new Thread(batch::finishOne).start();
        while (batch.done < 2) {
            Thread.sleep(1);
        }
    }
}
