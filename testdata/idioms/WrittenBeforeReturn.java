// A buffer is used only between leaving the pool and going back.
package idioms.writtenbeforereturn;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

public class WrittenBeforeReturn {
    static class Buffer {
        int length;
    }

    private static final Queue<Buffer> POOL = new ConcurrentLinkedQueue<>();

    public static void send(int bytes) {
        Buffer buffer = POOL.poll();
        if (buffer == null) {
            buffer = new Buffer();
        }
        buffer.length = bytes;
        buffer.length = 0;
        POOL.offer(buffer);
    }
}
