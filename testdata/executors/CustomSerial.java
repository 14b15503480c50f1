// A ThreadPoolExecutor whose maximum is one thread runs one task at a time.
package executors.customserial;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

public class CustomSerial {
    private int resized;

    private void resize() {
        resized++;
    }

    public static void main(String[] args) throws Exception {
        CustomSerial images = new CustomSerial();
        ThreadPoolExecutor pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
        for (int i = 0; i < 4; i++) {
            pool.submit(images::resize);
        }
        pool.shutdown();
    }
}
