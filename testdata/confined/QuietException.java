// Overriding the synchronized fillInStackTrace() is no evidence that the exception is shared.
package confined.quietexception;

public class QuietException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private int line;

    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }

    public void shift(int by) {
        line += by;
    }

    public int line() {
        return line;
    }
}
