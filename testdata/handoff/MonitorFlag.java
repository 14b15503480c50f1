// The data is written before the flag is set under the monitor, and read after the flag is seen under it.
package handoff.monitorflag;

public class MonitorFlag {
    private boolean ready;
    private int[] table;

    private void build() {
        table = new int[] {1, 2, 3};
        synchronized (this) {
            ready = true;
            notifyAll();
        }
    }

    private int first() throws InterruptedException {
        synchronized (this) {
            while (!ready) {
                wait();
            }
        }
        return table[0];
    }

    public static void main(String[] args) throws Exception {
        MonitorFlag index = new MonitorFlag();
        new Thread(index::build).start();
        System.out.println(index.first());
    }
}
