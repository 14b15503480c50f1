// A lower value can overwrite a higher one between the test and the store.
package patterns.volatilemax;

public class VolatileMax {
    private static volatile int peak; // expect: non-atomic-update

    private static void observe(int value) {
        if (value > peak) {
            peak = value;
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> observe(5)).start();
        observe(9);
    }
}
