// Equal string literals are one interned object, so both blocks hold the same monitor.
package locks.literalmonitor;

public class LiteralMonitor {
    private static int builds;

    private static void first() {
        synchronized ("build-lock") {
            builds++;
        }
    }

    private static void second() {
        synchronized ("build-lock") {
            builds++;
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(LiteralMonitor::first).start();
        second();
    }
}
