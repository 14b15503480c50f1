// The array reference is volatile, but its elements are plain.
package objects.volatilearray;

public class VolatileArray {
    private static volatile long[] totals = new long[2]; // expect: data-race

    public static void main(String[] args) throws Exception {
        new Thread(() -> totals[1] += 5).start();
        totals[1] += 7;
    }
}
