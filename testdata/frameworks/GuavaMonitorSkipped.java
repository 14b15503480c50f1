// The getter does not enter the Monitor.
package frameworks.guavamonitorskipped;

import com.google.common.util.concurrent.Monitor;

public class GuavaMonitorSkipped {
    private final Monitor monitor = new Monitor();
    private int value; // expect: data-race

    public void add() {
        monitor.enter();
        try {
            value++;
        } finally {
            monitor.leave();
        }
    }

    public int value() {
        return value;
    }
}
