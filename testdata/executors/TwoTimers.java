// Each Timer has a thread of its own.
package executors.twotimers;

import java.util.Timer;
import java.util.TimerTask;

public class TwoTimers {
    private static int alarms; // expect: data-race

    static class Alarm extends TimerTask {
        @Override
        public void run() {
            alarms++;
        }
    }

    public static void main(String[] args) throws Exception {
        new Timer(true).schedule(new Alarm(), 1);
        new Timer(true).schedule(new Alarm(), 1);
        Thread.sleep(60);
    }
}
