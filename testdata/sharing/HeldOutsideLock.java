// The helper object belongs to a class that locks, and one method uses it outside the lock.
package sharing.heldoutsidelock;

public class HeldOutsideLock {
    static class Window {
        private long sum; // expect: data-race

        void add(long value) {
            sum += value;
        }

        long sum() {
            return sum;
        }
    }

    private final Window window = new Window();

    public synchronized void record(long value) {
        window.add(value);
    }

    public long sum() {
        return window.sum();
    }
}
