// Each thread runs a Runnable instance of its own.
package threads.separaterunnables;

public class SeparateRunnables {
    static class Seller implements Runnable {
        private int tickets = 10;

        @Override
        public void run() {
            if (tickets > 0) {
                tickets--;
            }
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(new Seller()).start();
        new Thread(new Seller()).start();
    }
}
