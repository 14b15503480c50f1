// Incrementing the Integer replaces the object that serves as the monitor.
package locks.boxedmonitor;

public class BoxedMonitor {
    private static Integer count = 1000; // expect: data-race

    private static void increment() {
        synchronized (count) {
            count++;
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(BoxedMonitor::increment).start();
        new Thread(BoxedMonitor::increment).start();
    }
}
