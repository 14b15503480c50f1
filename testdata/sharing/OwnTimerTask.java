// The class's timer thread clears the map that callers fill.
package sharing.owntimertask;

import java.util.HashMap;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;

public class OwnTimerTask {
    private final Map<String, Long> attempts = new HashMap<>(); // expect: unsafe-shared-object (high)

    public OwnTimerTask(Timer timer) {
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        attempts.clear();
                    }
                },
                1000,
                1000);
    }

    public void attempt(String user) {
        attempts.merge(user, 1L, Long::sum);
    }
}
