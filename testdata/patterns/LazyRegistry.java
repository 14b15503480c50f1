// Two threads lazily create a mutable object in a plain static field.
package patterns.lazyregistry;

import java.util.concurrent.CompletableFuture;

public class LazyRegistry {
    static class Registry {
        int capacity = 16; // allow
    }
    private static Registry registry; // expect: unsafe-publication
    private static Registry registry() {
        if (registry == null) {
            registry = new Registry();
        }
        return registry;
    }
    public static void main(String[] args) throws Exception {
        CompletableFuture<Integer> f = CompletableFuture.supplyAsync(() -> registry().capacity);
        System.out.println(registry().capacity + f.join());
    }
}
