// Both threads set the same object into the ThreadLocal.
package threads.seededlocal;

public class SeededLocal {
    static class Trace {
        int spans; // expect: data-race
    }

    private static final ThreadLocal<Trace> CURRENT = new ThreadLocal<>();

    private static void handle(Trace parent) {
        CURRENT.set(parent);
        CURRENT.get().spans++;
    }

    public static void main(String[] args) throws Exception {
        Trace trace = new Trace();
        new Thread(() -> handle(trace)).start();
        handle(trace);
    }
}
