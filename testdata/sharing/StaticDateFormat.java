// Every caller of the public method uses the one static SimpleDateFormat.
package sharing.staticdateformat;

import java.text.DateFormat;
import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.util.Date;

public class StaticDateFormat {
    private static final DateFormat ISO = new SimpleDateFormat("yyyy-MM-dd"); // expect: unsafe-shared-object (medium)

    public Date parse(String text) throws ParseException {
        return ISO.parse(text);
    }
}
