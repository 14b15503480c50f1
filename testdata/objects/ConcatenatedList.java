// String concatenation calls toString() on the list that the other thread changes.
package objects.concatenatedlist;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

public class ConcatenatedList {
    private static final List<String> STEPS = new ArrayList<>(); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    LockSupport.parkNanos(20_000_000L);
                    STEPS.add("build");
                })
                .start();
        System.out.println("steps: " + STEPS);
    }
}
