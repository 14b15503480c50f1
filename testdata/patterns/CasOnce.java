// The loser of the compareAndSet() drops its object and uses the winner's.
package patterns.casonce;

import java.util.concurrent.atomic.AtomicReference;

public class CasOnce {
    static class Client {
        int timeout = 5;
    }

    private final AtomicReference<Client> client = new AtomicReference<>();

    private Client client() {
        if (client.get() == null) {
            client.compareAndSet(null, new Client());
        }
        return client.get();
    }

    public static void main(String[] args) throws Exception {
        CasOnce gateway = new CasOnce();
        new Thread(() -> System.out.println(gateway.client().timeout)).start();
        System.out.println(gateway.client().timeout);
    }
}
