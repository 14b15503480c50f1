// Relative puts move the buffer's one position.
package objects.sharedbytebuffer;

import java.nio.ByteBuffer;

public class SharedByteBuffer {
    private static final ByteBuffer FRAME = ByteBuffer.allocate(64); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        new Thread(() -> FRAME.putInt(1)).start();
        FRAME.putInt(2);
    }
}
