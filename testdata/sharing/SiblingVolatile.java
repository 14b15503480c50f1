// The class makes one state field volatile for other threads and leaves the other plain.
package sharing.siblingvolatile;

import java.util.concurrent.CountDownLatch;

public class SiblingVolatile {
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean connected;
    private String lastError; // expect: data-race

    public void onConnect() {
        connected = true;
    }

    public void onError(String message) {
        connected = false;
        lastError = message;
        closed.countDown();
    }

    public String status() {
        return connected ? "up" : "down: " + lastError;
    }
}
