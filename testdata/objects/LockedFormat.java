// Every use of the format holds its monitor.
package objects.lockedformat;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.Date;

public class LockedFormat {
    private static final DateFormat DAY = new SimpleDateFormat("yyyy-MM-dd");

    private static String today() {
        synchronized (DAY) {
            return DAY.format(new Date());
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(LockedFormat::today).start();
        System.out.println(today());
    }
}
