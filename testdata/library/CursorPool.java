// The inner class locks the pool, as the pool's own methods do.
package library.cursorpool;

public class CursorPool {
    private int open;

    public synchronized Cursor open() {
        open++;
        return new Cursor();
    }

    public class Cursor implements AutoCloseable {
        @Override
        public void close() {
            synchronized (CursorPool.this) {
                open--;
            }
        }
    }
}
