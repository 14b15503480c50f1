// The inner class locks itself, not the outer object that main locks.
package locks.innermonitor;

public class InnerMonitor {
    private int pending; // expect: data-race
    class Drainer implements Runnable {
        @Override public void run() {
            synchronized (this) {
                pending--;
            }
        }
    }
    synchronized void add() {
        pending++;
    }
    public static void main(String[] args) throws Exception {
        InnerMonitor m = new InnerMonitor();
        new Thread(m.new Drainer()).start();
        m.add();
    }
}
