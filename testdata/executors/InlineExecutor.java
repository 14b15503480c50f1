// This executor runs each task on the calling thread.
package executors.inlineexecutor;

import java.util.concurrent.Executor;

public class InlineExecutor {
    private static int handled;

    public static void main(String[] args) throws Exception {
        Executor direct = Runnable::run;
        direct.execute(() -> handled++);
        direct.execute(() -> handled++);
        System.out.println(handled);
    }
}
