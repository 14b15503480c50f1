// The second runner joins the first before it touches the distance, and main joins the second.
package threads.relayrace;

public class RelayRace {
    private static int metres;

    public static void main(String[] args) throws Exception {
        Thread first = new Thread(() -> metres += 100);
        Thread second = new Thread(() -> {
            try {
                first.join();
                metres += 100;
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
        first.start();
        second.start();
        second.join();
        System.out.println(metres);
    }
}
