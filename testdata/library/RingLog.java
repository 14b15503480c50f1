// last() reads an element that append() writes under the monitor.
package library.ringlog;

import java.util.concurrent.atomic.AtomicInteger;

public class RingLog {
    private final String[] lines = new String[16]; // expect: data-race
    private final AtomicInteger next = new AtomicInteger();

    public synchronized void append(String line) {
        lines[next.getAndIncrement() & 15] = line;
    }

    public String last() {
        return lines[(next.get() - 1) & 15];
    }
}
