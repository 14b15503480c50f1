// One method holds this and the other a private monitor.
package library.twoguards;

public class TwoGuards {
    private final Object lock = new Object();
    private long offset; // expect: data-race

    public synchronized void advance(int bytes) {
        offset += bytes;
    }

    public void rewind() {
        synchronized (lock) {
            offset = 0;
        }
    }
}
