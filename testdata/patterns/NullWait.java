// The loop waits for a plain reference to become non-null.
package patterns.nullwait;

public class NullWait {
    private static String reply; // expect: busy-wait

    public static void main(String[] args) throws Exception {
        new Thread(() -> reply = "pong").start();
        while (reply == null) {
            Thread.yield();
        }
    }
}
