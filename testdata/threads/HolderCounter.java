// The holder publishes the instance safely, but does nothing for later updates to it.
package threads.holdercounter;

public class HolderCounter {
    private int lookups; // expect: data-race

    private static class Holder {
        static final HolderCounter INSTANCE = new HolderCounter();
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> Holder.INSTANCE.lookups++).start();
        new Thread(() -> Holder.INSTANCE.lookups++).start();
    }
}
