// The data is written before the flag is set under the monitor, and read after the flag is seen.
package handoff.monitorsignal;

public class MonitorSignal {
    private String data;
    private boolean ready;
    private synchronized void signal() {
        ready = true;
        notifyAll();
    }
    private synchronized void awaitReady() throws InterruptedException {
        while (!ready) {
            wait();
        }
    }
    public static void main(String[] args) throws Exception {
        MonitorSignal s = new MonitorSignal();
        new Thread(() -> {
            s.data = "rows";
            s.signal();
        }).start();
        s.awaitReady();
        System.out.println(s.data);
    }
}
