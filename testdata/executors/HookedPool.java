// afterExecute() runs on each of the pool's threads.
package executors.hookedpool;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

public class HookedPool {
    static class Pool extends ThreadPoolExecutor {
        int finished; // expect: data-race
        Pool() {
            super(2, 2, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
        }
        @Override protected void afterExecute(Runnable r, Throwable t) {
            finished++;
        }
    }
    public static void main(String[] args) throws Exception {
        Pool p = new Pool();
        for (int i = 0; i < 4; i++) {
            p.execute(() -> System.out.println("job"));
        }
        p.shutdown();
    }
}
