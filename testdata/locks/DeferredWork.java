// The lambda is created under the monitor but runs on another thread without it.
package locks.deferredwork;

public class DeferredWork {
    private int queued;
    private int done; // expect: data-race
    synchronized void schedule() {
        queued++;
        new Thread(() -> done++).start();
    }
    synchronized int backlog() {
        return queued - done;
    }
    public static void main(String[] args) throws Exception {
        DeferredWork d = new DeferredWork();
        d.schedule();
        System.out.println(d.backlog());
    }
}
