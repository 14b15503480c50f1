// Each call locks a new object, which excludes nobody.
package locks.freshmonitor;

public class FreshMonitor {
    private static int serial; // expect: data-race

    private static void next() {
        Object guard = new Object();
        synchronized (guard) {
            serial++;
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(FreshMonitor::next).start();
        new Thread(FreshMonitor::next).start();
    }
}
