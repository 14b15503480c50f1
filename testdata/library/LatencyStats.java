// toString() reads a field that record() writes under the monitor.
package library.latencystats;

public class LatencyStats {
    private long worst; // expect: data-race
    private int samples;

    public synchronized void record(long nanos) {
        samples++;
        worst = Math.max(worst, nanos);
    }

    public synchronized int samples() {
        return samples;
    }

    @Override
    public String toString() {
        return "worst=" + worst;
    }
}
