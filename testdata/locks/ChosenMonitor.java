// The monitor depends on the argument, and the two callers choose differently.
package locks.chosenmonitor;

public class ChosenMonitor {
    private final Object even = new Object();
    private final Object odd = new Object();
    private int calls; // expect: data-race

    private void call(int key) {
        synchronized (key % 2 == 0 ? even : odd) {
            calls++;
        }
    }

    public static void main(String[] args) throws Exception {
        ChosenMonitor desk = new ChosenMonitor();
        new Thread(() -> desk.call(1)).start();
        desk.call(2);
    }
}
