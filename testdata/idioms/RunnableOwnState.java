// Only the thread that runs this Runnable touches its fields.
package idioms.runnableownstate;

import java.util.ArrayList;
import java.util.List;

public class RunnableOwnState implements Runnable {
    private final List<String> batch = new ArrayList<>();
    private int flushed;

    @Override
    public void run() {
        for (int i = 0; i < 10; i++) {
            batch.add("row");
            flushed += batch.size();
            batch.clear();
        }
    }

    public static void launch() {
        new Thread(new RunnableOwnState()).start();
    }
}
