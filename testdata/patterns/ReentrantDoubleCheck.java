// The outer test reads the plain field without the ReentrantLock.
package patterns.reentrantdoublecheck;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ReentrantDoubleCheck {
    static class Client {
        int timeout = 5; // allow
    }

    private final Lock lock = new ReentrantLock();
    private Client client; // expect: double-checked-locking (high)

    private Client client() {
        if (client == null) {
            lock.lock();
            try {
                if (client == null) {
                    client = new Client();
                }
            } finally {
                lock.unlock();
            }
        }
        return client;
    }

    public static void main(String[] args) throws Exception {
        ReentrantDoubleCheck gateway = new ReentrantDoubleCheck();
        new Thread(() -> System.out.println(gateway.client().timeout)).start();
        System.out.println(gateway.client().timeout);
    }
}
