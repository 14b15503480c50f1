// Calls of an @Async method run together on a pool.
package frameworks.asyncmailer;

import org.springframework.scheduling.annotation.Async;

public class AsyncMailer {
    private int sent; // expect: data-race

    @Async
    public void send(String address) {
        System.out.println(address);
        sent++;
    }
}
