// The setter writes without the monitor that the other methods hold for the same field.
package library.retrybudget;

public class RetryBudget {
    private int remaining = 3; // expect: data-race (high)

    public synchronized boolean tryRetry() {
        return remaining-- > 0;
    }

    public synchronized int remaining() {
        return remaining;
    }

    public void refill() {
        remaining = 3; // change: remaining
    }
}
