// The volatile flag is set before the value it stands for.
package patterns.flagsetfirst;

public class FlagSetFirst {
    private volatile boolean ready; // expect: double-checked-locking
    private int port; // allow

    private int port() {
        if (!ready) {
            synchronized (this) {
                if (!ready) {
                    ready = true;
                    port = 8080;
                }
            }
        }
        return port;
    }

    public static void main(String[] args) throws Exception {
        FlagSetFirst server = new FlagSetFirst();
        new Thread(server::port).start();
        System.out.println(server.port());
    }
}
