// The supplier runs inside the helper's synchronized block.
package locks.guardedsupplier;

import java.util.function.Supplier;

public class GuardedSupplier {
    private final Object lock = new Object();
    private int next;

    private <T> T locked(Supplier<T> body) {
        synchronized (lock) {
            return body.get();
        }
    }

    private int nextId() {
        return locked(() -> ++next);
    }

    public static void main(String[] args) throws Exception {
        GuardedSupplier ids = new GuardedSupplier();
        new Thread(ids::nextId).start();
        System.out.println(ids.nextId());
    }
}
