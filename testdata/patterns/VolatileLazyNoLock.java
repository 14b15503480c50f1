// Both threads can see null in the volatile field and each create an instance.
package patterns.volatilelazynolock;

public class VolatileLazyNoLock {
    static class Registry {}

    private static volatile Registry registry; // expect: non-atomic-update

    private static Registry registry() {
        if (registry == null) {
            registry = new Registry();
        }
        return registry;
    }

    public static void main(String[] args) throws Exception {
        new Thread(VolatileLazyNoLock::registry).start();
        registry();
    }
}
