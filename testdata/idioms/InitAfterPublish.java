// A helper finishes the object after the volatile field has published it.
package idioms.initafterpublish;

public class InitAfterPublish {
    static class Pool {
        int capacity; // allow
    }

    private volatile Pool pool; // expect: double-checked-locking

    public int capacity() {
        if (pool == null) {
            synchronized (this) {
                if (pool == null) {
                    pool = new Pool();
                    configure();
                }
            }
        }
        return pool.capacity;
    }

    private void configure() {
        pool.capacity = 16;
    }
}
