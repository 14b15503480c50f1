// Callers on different threads increment the static volatile.
package sharing.staticvolatilecount;

public class StaticVolatileCount {
    private static volatile int threadNumber; // expect: non-atomic-update

    public static String nextName() {
        return "worker-" + threadNumber++;
    }
}
