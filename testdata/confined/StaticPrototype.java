// The static format is only cloned, and each caller uses its own clone.
package confined.staticprototype;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.Date;

public class StaticPrototype {
    private static final DateFormat PROTOTYPE = new SimpleDateFormat("yyyy-MM-dd");

    public static String format(Date date) {
        return ((DateFormat) PROTOTYPE.clone()).format(date);
    }
}
