// The monitor-based mutex admits one thread between lock() and unlock(), which the misses are outside.
package locks.handmademutex;

public class HandMadeMutex {
    static class Mutex {
        private boolean held;

        synchronized void lock() throws InterruptedException {
            while (held) {
                wait();
            }
            held = true;
        }

        synchronized void unlock() {
            held = false;
            notifyAll();
        }
    }

    private static final Mutex MUTEX = new Mutex();
    private static int hits;
    private static int misses; // expect: data-race

    private static void count() {
        try {
            MUTEX.lock();
        } catch (InterruptedException e) {
            return;
        }
        hits++;
        MUTEX.unlock();
        misses++;
    }

    public static void main(String[] args) {
        for (int i = 0; i < 3; i++) {
            new Thread(HandMadeMutex::count).start();
        }
    }
}
