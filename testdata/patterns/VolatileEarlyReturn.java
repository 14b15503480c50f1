// The field is volatile and is assigned only once the object is complete.
package patterns.volatileearlyreturn;

public class VolatileEarlyReturn {
    static class Client {
        int timeout;
    }

    private volatile Client client;

    private Client client() {
        Client known = client;
        if (known != null) {
            return known;
        }
        return create();
    }

    private synchronized Client create() {
        if (client == null) {
            Client fresh = new Client();
            fresh.timeout = 5;
            client = fresh;
        }
        return client;
    }

    public static void main(String[] args) throws Exception {
        VolatileEarlyReturn gateway = new VolatileEarlyReturn();
        new Thread(() -> System.out.println(gateway.client().timeout)).start();
        System.out.println(gateway.client().timeout);
    }
}
