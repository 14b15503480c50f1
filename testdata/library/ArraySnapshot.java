// The array is replaced, never changed, and its reference is volatile.
package library.arraysnapshot;

import java.util.Arrays;

public class ArraySnapshot {
    private volatile Runnable[] listeners = new Runnable[0];

    public synchronized void add(Runnable listener) {
        Runnable[] next = Arrays.copyOf(listeners, listeners.length + 1);
        next[next.length - 1] = listener;
        listeners = next;
    }

    public void fire() {
        for (Runnable listener : listeners) {
            listener.run();
        }
    }
}
