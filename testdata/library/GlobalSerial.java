// The static is always used under the class's monitor.
package library.globalserial;

public class GlobalSerial {
    private static long next;

    public static synchronized long issue() {
        return next++;
    }

    public long peek() {
        synchronized (GlobalSerial.class) {
            return next;
        }
    }
}
