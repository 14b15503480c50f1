// The path is written before the hook is registered and never again.
package threads.hooksettings;

public class HookSettings {
    private static String lockFile;

    public static void main(String[] args) throws Exception {
        lockFile = "app.lock";
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("removing " + lockFile)));
        System.out.println(lockFile);
    }
}
