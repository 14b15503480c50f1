// The finalizer thread lowers the count while main raises it for new objects.
package threads.livehandles;

public class LiveHandles {
    private static int live; // expect: data-race

    LiveHandles() {
        live++;
    }

    @Override
    @SuppressWarnings({"deprecation", "removal"})
    protected void finalize() {
        live--;
    }

    public static void main(String[] args) throws Exception {
        for (int i = 0; i < 3; i++) {
            new LiveHandles();
            System.gc();
            Thread.sleep(20);
        }
    }
}
