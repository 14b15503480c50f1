// The result is written before the volatile flag and read only after the flag is seen, with one writer by the monitor.
package library.resultholder;

public class ResultHolder {
    private volatile boolean done;
    private String result;

    public synchronized void complete(String value) {
        if (!done) {
            result = value;
            done = true;
        }
    }

    public String resultOrNull() {
        return done ? result : null;
    }
}
