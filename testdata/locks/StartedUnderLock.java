// A thread started inside a synchronized method does not inherit the monitor.
package locks.startedunderlock;

public class StartedUnderLock {
    private int state; // expect: data-race

    private synchronized void begin() {
        new Thread(() -> state = 2).start();
        state = 1;
    }

    public static void main(String[] args) throws Exception {
        new StartedUnderLock().begin();
    }
}
