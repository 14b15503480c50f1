// Only the thread that wins the compareAndSet() ever touches the field.
package patterns.caswinner;

import java.util.concurrent.atomic.AtomicBoolean;

public class CasWinner {
    private final AtomicBoolean closed = new AtomicBoolean();
    private long closedAt;

    private void close() {
        if (closed.compareAndSet(false, true)) {
            closedAt = System.nanoTime();
            System.out.println(closedAt);
        }
    }

    public static void main(String[] args) throws Exception {
        CasWinner channel = new CasWinner();
        new Thread(channel::close).start();
        channel.close();
    }
}
