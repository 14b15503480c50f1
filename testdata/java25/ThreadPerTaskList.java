// Each task has a virtual thread of its own, and all add to one ArrayList.
package java25.threadpertasklist;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class ThreadPerTaskList {
    private static final List<Integer> RESULTS = new ArrayList<>(); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        try (ExecutorService pool =
                Executors.newThreadPerTaskExecutor(Thread.ofVirtual().factory())) {
            for (int i = 0; i < 3; i++) {
                int id = i;
                pool.execute(() -> RESULTS.add(id));
            }
        }
    }
}
