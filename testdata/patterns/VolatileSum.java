// += on a volatile long loses updates between two writers.
package patterns.volatilesum;

public class VolatileSum {
    private volatile long bytes; // expect: non-atomic-update (high)

    private void add(int count) {
        bytes += count;
    }

    public static void main(String[] args) throws Exception {
        VolatileSum meter = new VolatileSum();
        new Thread(() -> meter.add(3)).start();
        meter.add(4);
    }
}
