// Each thread gets its own formatter from the ThreadLocal.
package objects.perthreadformat;

import java.text.SimpleDateFormat;
import java.util.Date;

public class PerThreadFormat {
    private static final ThreadLocal<SimpleDateFormat> DAY = ThreadLocal.withInitial(() -> new SimpleDateFormat("yyyy-MM-dd"));
    private static void log() {
        System.out.println(DAY.get().format(new Date()));
    }
    public static void main(String[] args) throws Exception {
        new Thread(PerThreadFormat::log).start();
        log();
    }
}
