// Every access is between the Monitor's enter() and leave().
package frameworks.guavamonitor;

import com.google.common.util.concurrent.Monitor;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
public class GuavaMonitor {
    private final Monitor monitor = new Monitor();
    private int value;

    public void add() {
        monitor.enter();
        try {
            value++;
        } finally {
            monitor.leave();
        }
    }

    public void tryReset() {
        if (monitor.tryEnter()) {
            try {
                value = 0;
            } finally {
                monitor.leave();
            }
        }
    }
}
