// The counter has no lock of its own, but every caller locks the counter.
package locks.clientside;

public class ClientSide {
    static class Counter {
        private int value;

        void increment() {
            value++;
        }
    }

    public static void main(String[] args) throws Exception {
        Counter counter = new Counter();
        Runnable work = () -> {
            synchronized (counter) {
                counter.increment();
            }
        };
        new Thread(work).start();
        new Thread(work).start();
    }
}
