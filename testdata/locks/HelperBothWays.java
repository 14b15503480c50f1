// The helper is called once with the monitor and once without.
package locks.helperbothways;

public class HelperBothWays {
    private int size; // expect: data-race

    private void grow() {
        size *= 2;
    }

    private synchronized void add() {
        grow();
    }

    private void reserve() {
        grow();
    }

    public static void main(String[] args) throws Exception {
        HelperBothWays table = new HelperBothWays();
        new Thread(table::add).start();
        table.reserve();
    }
}
