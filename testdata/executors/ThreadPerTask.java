// This executor starts a thread for each task.
package executors.threadpertask;

import java.util.concurrent.Executor;

public class ThreadPerTask {
    private static int handled; // expect: data-race

    public static void main(String[] args) throws Exception {
        Executor spawning = task -> new Thread(task).start();
        spawning.execute(() -> handled++);
        spawning.execute(() -> handled++);
    }
}
