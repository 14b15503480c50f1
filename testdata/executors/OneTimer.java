// All tasks of one Timer run on its single thread.
package executors.onetimer;

import java.util.Timer;
import java.util.TimerTask;

public class OneTimer {
    private static int alarms;

    static class Alarm extends TimerTask {
        @Override
        public void run() {
            alarms++;
        }
    }

    public static void main(String[] args) throws Exception {
        Timer timer = new Timer(true);
        alarms = 0;
        timer.schedule(new Alarm(), 1);
        timer.scheduleAtFixedRate(new Alarm(), 1, 5);
        Thread.sleep(40);
        timer.cancel();
    }
}
