// Each thread sets a session of its own into the ThreadLocal and gets only that one back.
package threads.localsession;

public class LocalSession {
    static class Session {
        int queries;
    }

    private static final ThreadLocal<Session> CURRENT = new ThreadLocal<>();

    private static void query() {
        CURRENT.get().queries++;
    }

    private static void serve() {
        CURRENT.set(new Session());
        try {
            query();
            query();
        } finally {
            CURRENT.remove();
        }
    }

    public static void main(String[] args) throws Exception {
        for (int i = 0; i < 3; i++) {
            new Thread(LocalSession::serve).start();
        }
    }
}
