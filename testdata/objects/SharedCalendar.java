// Both threads set the one Calendar.
package objects.sharedcalendar;

import java.util.Calendar;

public class SharedCalendar {
    private static final Calendar CALENDAR = Calendar.getInstance(); // expect: unsafe-shared-object

    private static int yearOf(long millis) {
        CALENDAR.setTimeInMillis(millis);
        return CALENDAR.get(Calendar.YEAR);
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> yearOf(0)).start();
        yearOf(1L << 40);
    }
}
