// The loop makes a new monitor for each worker.
package locks.monitorperworker;

public class MonitorPerWorker {
    private static int votes; // expect: data-race

    static class Teller implements Runnable {
        private final Object lock;

        Teller(Object lock) {
            this.lock = lock;
        }

        @Override
        public void run() {
            synchronized (lock) {
                votes++;
            }
        }
    }

    public static void main(String[] args) throws Exception {
        for (int i = 0; i < 3; i++) {
            Object lock = new Object();
            new Thread(new Teller(lock)).start();
        }
    }
}
