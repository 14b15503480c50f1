// A ThreadPoolExecutor with four threads runs the tasks together.
package executors.custompool;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

public class CustomPool {
    private int resized; // expect: data-race

    private void resize() {
        resized++;
    }

    public static void main(String[] args) throws Exception {
        CustomPool images = new CustomPool();
        ThreadPoolExecutor pool = new ThreadPoolExecutor(4, 4, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
        for (int i = 0; i < 4; i++) {
            pool.submit(images::resize);
        }
        pool.shutdown();
    }
}
