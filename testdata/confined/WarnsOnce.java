// At worst the warning is printed twice.
package confined.warnsonce;

public class WarnsOnce {
    private static boolean warned;

    public static void legacyCall() {
        if (!warned) {
            warned = true;
            System.err.println("deprecated");
        }
    }
}
