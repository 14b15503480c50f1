// The count is changed only under the monitor, but the timeout message reads it after leaving.
package library.waitinggate;

import java.util.concurrent.TimeoutException;

public class WaitingGate {
    private int waiting; // expect: data-race

    public void pass() throws InterruptedException, TimeoutException {
        synchronized (this) {
            waiting++;
            wait(100);
            waiting--;
        }
        throw new TimeoutException(waiting + " still waiting");
    }
}
