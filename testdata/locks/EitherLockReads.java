// The writer holds both monitors, so a reader needs only one of them.
package locks.eitherlockreads;

public class EitherLockReads {
    private final Object input = new Object();
    private final Object output = new Object();
    private boolean closed;

    private void close() {
        synchronized (input) {
            synchronized (output) {
                closed = true;
            }
        }
    }

    private boolean canRead() {
        synchronized (input) {
            return !closed;
        }
    }

    private boolean canWrite() {
        synchronized (output) {
            return !closed;
        }
    }

    public static void main(String[] args) throws Exception {
        EitherLockReads pipe = new EitherLockReads();
        new Thread(pipe::canRead).start();
        new Thread(pipe::canWrite).start();
        pipe.close();
    }
}
