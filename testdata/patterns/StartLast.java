// The constructor of a final class starts the thread as its last action.
package patterns.startlast;

public final class StartLast {
    private String peer;
    private int interval;

    StartLast(String peer, int interval) {
        this.peer = peer;
        this.interval = interval;
        new Thread(() -> System.out.println(this.peer + this.interval)).start();
    }

    public static void main(String[] args) throws Exception {
        new StartLast("node-b", 15);
    }
}
