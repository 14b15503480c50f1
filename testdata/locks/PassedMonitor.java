// Every worker was handed the same monitor object.
package locks.passedmonitor;

public class PassedMonitor {
    private static int votes;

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
        Object lock = new Object();
        for (int i = 0; i < 3; i++) {
            new Thread(new Teller(lock)).start();
        }
    }
}
