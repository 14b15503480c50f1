// The buffer is cleared after it has gone back to the pool, when another caller may have it.
package idioms.writtenafterreturn;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

public class WrittenAfterReturn {
    static class Buffer {
        int length; // expect: data-race
    }

    private static final Queue<Buffer> POOL = new ConcurrentLinkedQueue<>();

    public static void send(int bytes) {
        Buffer buffer = POOL.poll();
        if (buffer == null) {
            buffer = new Buffer();
        }
        buffer.length = bytes;
        POOL.offer(buffer);
        buffer.length = 0;
    }
}
