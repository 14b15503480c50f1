// The helper's timed join may expire while the worker is still writing.
package threads.graceperiod;

public class GracePeriod {
    private int flushed; // expect: data-race
    private Thread worker;
    void open() {
        worker = new Thread(() -> {
            for (int i = 0; i < 1000; i++) {
                flushed++;
            }
        });
        worker.start();
    }
    void close() {
        try {
            worker.join(5);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
    public static void main(String[] args) throws Exception {
        GracePeriod g = new GracePeriod();
        g.open();
        g.close();
        System.out.println(g.flushed);
    }
}
