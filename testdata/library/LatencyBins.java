// merge() reads the other instance's count holding only its own monitor.
package library.latencybins;

public class LatencyBins {
    private long count; // expect: data-race
    public synchronized void record() {
        count++;
    }
    public synchronized void merge(LatencyBins other) {
        count += other.count;
    }
}
