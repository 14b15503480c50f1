// The plain flag is checked outside the lock that guards its write.
package patterns.flagonce;

public class FlagOnce {
    private static boolean installed; // expect: double-checked-locking
    private static void install() {
        if (installed) {
            return;
        }
        synchronized (FlagOnce.class) {
            if (!installed) {
                System.out.println("installing");
                installed = true;
            }
        }
    }
    public static void main(String[] args) throws Exception {
        new Thread(FlagOnce::install).start();
        install();
    }
}
