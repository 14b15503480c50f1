// Both tasks run on the one timer thread, after the limit was set.
package executors.idletimer;

import java.util.Timer;
import java.util.TimerTask;

public class IdleTimer {
    private int limit;
    private int idle;
    public static void main(String[] args) throws Exception {
        IdleTimer s = new IdleTimer();
        s.limit = 3;
        Timer timer = new Timer(true);
        timer.schedule(new TimerTask() {
            @Override public void run() {
                s.idle++;
            }
        }, 0, 5);
        timer.schedule(new TimerTask() {
            @Override public void run() {
                if (s.idle > s.limit) {
                    s.idle = 0;
                }
            }
        }, 0, 7);
        Thread.sleep(40);
        timer.cancel();
    }
}
