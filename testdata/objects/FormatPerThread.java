// The ThreadLocal gives each thread its own SimpleDateFormat.
package objects.formatperthread;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.Date;

public class FormatPerThread {
    private static final ThreadLocal<DateFormat> DAY =
            ThreadLocal.withInitial(() -> new SimpleDateFormat("yyyy-MM-dd"));

    public static void main(String[] args) throws Exception {
        new Thread(() -> System.out.println(DAY.get().format(new Date()))).start();
        System.out.println(DAY.get().format(new Date()));
    }
}
