// One writer increments the volatile under the monitor, but the other decrements without it.
package patterns.halflockedvolatile;

public class HalfLockedVolatile {
    private volatile int inFlight; // expect: non-atomic-update

    private synchronized void begin() {
        inFlight++;
    }

    private void end() {
        inFlight--;
    }

    public static void main(String[] args) throws Exception {
        HalfLockedVolatile calls = new HalfLockedVolatile();
        calls.begin();
        new Thread(calls::end).start();
        calls.begin();
    }
}
