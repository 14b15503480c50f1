// An InheritableThreadLocal gives the child the parent's very object, which both then update.
package threads.inheritedsession;

public class InheritedSession {
    static class Session {
        int queries; // expect: data-race
    }

    private static final ThreadLocal<Session> CURRENT = new InheritableThreadLocal<>();

    public static void main(String[] args) throws Exception {
        CURRENT.set(new Session());
        new Thread(() -> CURRENT.get().queries++).start();
        CURRENT.get().queries++;
    }
}
