// mark() and reset() are synchronized only because InputStream's were, which is no promise about read().
package confined.markablestream;

import java.io.InputStream;

public class MarkableStream extends InputStream {
    private final byte[] data = new byte[8];
    private int position;
    private int mark;

    @Override
    public int read() {
        return position < data.length ? data[position++] & 255 : -1;
    }

    @Override
    public synchronized void mark(int limit) {
        mark = position;
    }

    @Override
    public synchronized void reset() {
        position = mark;
    }
}
