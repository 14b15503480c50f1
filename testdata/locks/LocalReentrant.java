// The ReentrantLock is created inside the method, so each thread has its own.
package locks.localreentrant;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LocalReentrant {
    private int bookings; // expect: data-race

    private void book() {
        Lock lock = new ReentrantLock();
        lock.lock();
        try {
            bookings++;
        } finally {
            lock.unlock();
        }
    }

    public static void main(String[] args) throws Exception {
        LocalReentrant hotel = new LocalReentrant();
        new Thread(hotel::book).start();
        new Thread(hotel::book).start();
    }
}
