// A FutureTask runs its body once however many threads call run(), and get() waits for it.
package executors.runonce;

import java.util.concurrent.FutureTask;

public class RunOnce {
    private static int loads;
    private static final FutureTask<Integer> LOAD = new FutureTask<>(() -> ++loads);

    private static void use() {
        LOAD.run();
        try {
            LOAD.get();
            System.out.println(loads);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(RunOnce::use).start();
        use();
    }
}
