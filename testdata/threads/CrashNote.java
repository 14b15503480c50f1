// The handler runs on the dying thread, before join() returns.
package threads.crashnote;

public class CrashNote {
    private static Throwable failure;
    public static void main(String[] args) throws Exception {
        Thread t = new Thread(() -> {
            throw new IllegalStateException();
        });
        t.setUncaughtExceptionHandler((who, e) -> failure = e);
        t.start();
        t.join();
        System.out.println(failure);
    }
}
