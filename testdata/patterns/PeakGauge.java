// The compare-and-set loop retries when another thread gets in between.
package patterns.peakgauge;

import java.util.concurrent.atomic.AtomicLong;

public class PeakGauge {
    private final AtomicLong peak = new AtomicLong();
    void see(long v) {
        while (true) {
            long p = peak.get();
            if (v <= p || peak.compareAndSet(p, v)) {
                return;
            }
        }
    }
    public static void main(String[] args) throws Exception {
        PeakGauge g = new PeakGauge();
        new Thread(() -> g.see(4)).start();
        g.see(9);
    }
}
