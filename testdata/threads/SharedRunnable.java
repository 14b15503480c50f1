// Two threads run the same Runnable instance and so update the same field.
package threads.sharedrunnable;

public class SharedRunnable {
    static class Seller implements Runnable {
        private int tickets = 10; // expect: data-race (high)

        @Override
        public void run() {
            if (tickets > 0) {
                tickets--;
            }
        }
    }

    public static void main(String[] args) throws Exception {
        Seller seller = new Seller();
        new Thread(seller).start();
        new Thread(seller).start();
    }
}
