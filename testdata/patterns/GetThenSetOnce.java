// Both threads may see null and each install a client of its own.
package patterns.getthensetonce;

import java.util.concurrent.atomic.AtomicReference;

public class GetThenSetOnce {
    static class Client {}

    private final AtomicReference<Client> client = new AtomicReference<>(); // expect: non-atomic-update

    private Client client() {
        if (client.get() == null) {
            client.set(new Client());
        }
        return client.get();
    }

    public static void main(String[] args) throws Exception {
        GetThenSetOnce gateway = new GetThenSetOnce();
        new Thread(gateway::client).start();
        gateway.client();
    }
}
