// Each worker makes its own lock, so the shared ledger is unguarded.
package locks.workerownlock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class WorkerOwnLock {
    static class Ledger {
        long total; // expect: data-race
    }
    static class Clerk implements Runnable {
        private final Lock lock = new ReentrantLock();
        private final Ledger ledger;
        Clerk(Ledger ledger) {
            this.ledger = ledger;
        }
        @Override public void run() {
            lock.lock();
            try {
                ledger.total += 10;
            } finally {
                lock.unlock();
            }
        }
    }
    public static void main(String[] args) throws Exception {
        Ledger l = new Ledger();
        for (int i = 0; i < 2; i++) {
            new Thread(new Clerk(l)).start();
        }
    }
}
