// schedule() orders the text before the task, and get() orders the task before the read.
package executors.delayedreminder;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;

public class DelayedReminder {
    private static String text;
    private static boolean shown;

    public static void main(String[] args) throws Exception {
        ScheduledExecutorService scheduler = Executors.newScheduledThreadPool(2);
        text = "stand up";
        ScheduledFuture<Boolean> reminder = scheduler.schedule(() -> shown = !text.isEmpty(), 5, TimeUnit.MILLISECONDS);
        reminder.get();
        System.out.println(shown);
        scheduler.shutdown();
    }
}
