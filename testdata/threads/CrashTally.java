// Two dying threads run the same handler at once.
package threads.crashtally;

public class CrashTally {
    private static int crashes; // expect: data-race
    private static Thread spawn(Runnable r) {
        Thread t = new Thread(r);
        t.setUncaughtExceptionHandler((who, e) -> crashes++);
        t.start();
        return t;
    }
    public static void main(String[] args) throws Exception {
        Thread a = spawn(() -> Integer.parseInt("x"));
        Thread b = spawn(() -> Integer.parseInt("y"));
        a.join();
        b.join();
    }
}
