// Each executor is serial, but the two run alongside each other.
package executors.twolanes;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TwoLanes {
    private static int diskOps;
    private static int allOps; // expect: data-race
    private static ExecutorService lane() {
        return Executors.newSingleThreadExecutor();
    }
    public static void main(String[] args) throws Exception {
        ExecutorService disk = lane();
        ExecutorService net = lane();
        for (int i = 0; i < 2; i++) {
            disk.execute(() -> {
                diskOps++;
                allOps++;
            });
            net.execute(() -> allOps++);
        }
        disk.shutdown();
        net.shutdown();
    }
}
