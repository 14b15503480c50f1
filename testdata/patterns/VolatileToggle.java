// Two toggles of a volatile boolean can collapse into one.
package patterns.volatiletoggle;

public class VolatileToggle {
    private static volatile boolean muted; // expect: non-atomic-update

    public static void main(String[] args) throws Exception {
        new Thread(() -> muted = !muted).start();
        new Thread(() -> muted = !muted).start();
    }
}
