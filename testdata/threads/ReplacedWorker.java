// The second begin() overwrites the field, so finish() joins only the second thread.
package threads.replacedworker;

import java.util.concurrent.locks.LockSupport;

public class ReplacedWorker {
    private Thread worker;
    private int saved; // expect: data-race

    private synchronized void save() {
        saved++;
    }

    private void begin(long delay) {
        worker = new Thread(() -> {
            LockSupport.parkNanos(delay);
            save();
        });
        worker.start();
    }

    private void finish() throws InterruptedException {
        worker.join();
    }

    public static void main(String[] args) throws Exception {
        ReplacedWorker editor = new ReplacedWorker();
        editor.begin(50_000_000L);
        editor.begin(0);
        editor.finish();
        System.out.println(editor.saved);
    }
}
