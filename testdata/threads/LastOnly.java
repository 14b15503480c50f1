// The variable is overwritten in the loop, so only the last of three writers is joined.
package threads.lastonly;

public class LastOnly {
    private static int copied; // expect: data-race
    private static synchronized void copy() {
        copied++;
    }
    public static void main(String[] args) throws Exception {
        Thread last = null;
        for (int i = 0; i < 3; i++) {
            last = new Thread(LastOnly::copy);
            last.start();
        }
        last.join();
        System.out.println(copied);
    }
}
