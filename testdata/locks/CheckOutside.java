// The capacity test reads the count before the monitor is entered.
package locks.checkoutside;

public class CheckOutside {
    private int seats = 1; // expect: data-race

    private void reserve() {
        if (seats > 0) {
            synchronized (this) {
                seats--;
            }
        }
    }

    public static void main(String[] args) throws Exception {
        CheckOutside flight = new CheckOutside();
        new Thread(flight::reserve).start();
        flight.reserve();
    }
}
