// Both readers and one writer hold the monitor, but reset() does not.
package locks.unlockedreset;

public class UnlockedReset {
    private long bytes; // expect: data-race (high)

    private synchronized void add(int count) {
        bytes += count;
    }

    private synchronized long total() {
        return bytes;
    }

    private void reset() {
        bytes = 0; // change: bytes
    }

    public static void main(String[] args) throws Exception {
        UnlockedReset meter = new UnlockedReset();
        new Thread(() -> meter.add(4)).start();
        new Thread(meter::reset).start();
        System.out.println(meter.total());
    }
}
