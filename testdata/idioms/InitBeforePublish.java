// The helper finishes the object before the volatile field publishes it.
package idioms.initbeforepublish;

public class InitBeforePublish {
    static class Pool {
        int capacity;
    }

    private volatile Pool pool;

    public int capacity() {
        if (pool == null) {
            synchronized (this) {
                if (pool == null) {
                    Pool fresh = new Pool();
                    configure(fresh);
                    pool = fresh;
                }
            }
        }
        return pool.capacity;
    }

    private static void configure(Pool fresh) {
        fresh.capacity = 16;
    }
}
