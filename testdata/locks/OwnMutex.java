// The hand-written mutex is built from a monitor, whose release happens-before the next acquire.
package locks.ownmutex;

public class OwnMutex {
    static class Mutex {
        private boolean held;

        synchronized void acquire() throws InterruptedException {
            while (held) {
                wait();
            }
            held = true;
        }

        synchronized void release() {
            held = false;
            notify();
        }
    }

    private final Mutex mutex = new Mutex();
    private int turns;

    private void play() {
        try {
            mutex.acquire();
            try {
                turns++;
            } finally {
                mutex.release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public static void main(String[] args) throws Exception {
        OwnMutex game = new OwnMutex();
        new Thread(game::play).start();
        game.play();
    }
}
