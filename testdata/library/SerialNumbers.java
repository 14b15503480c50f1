// Each instance locks itself, but all instances share the static.
package library.serialnumbers;

public class SerialNumbers {
    private static long next; // expect: data-race

    public synchronized long issue() {
        return next++;
    }
}
