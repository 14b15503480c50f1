// The base class calls the protected hook only while it holds the monitor.
package library.templateunderlock;

public class TemplateUnderLock extends Appender {
    private int written;

    @Override
    protected void append(String line) {
        written += line.length();
    }
}

abstract class Appender {
    public final synchronized void log(String line) {
        append(line);
    }

    protected abstract void append(String line);
}
