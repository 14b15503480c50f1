// The handler runs on the dying thread, and main reads after joining that thread.
package threads.crashhandler;

public class CrashHandler {
    private static String failure;

    public static void main(String[] args) throws Exception {
        Thread job = new Thread(() -> {
            throw new IllegalStateException("disk full");
        });
        job.setUncaughtExceptionHandler((thread, error) -> failure = error.getMessage());
        job.start();
        job.join();
        System.out.println(failure);
    }
}
