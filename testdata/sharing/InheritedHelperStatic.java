// Subclasses reach the static format through a protected helper.
package sharing.inheritedhelperstatic;

import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.util.Date;

public abstract class InheritedHelperStatic {
    private static final SimpleDateFormat DAY = new SimpleDateFormat("yyyy-MM-dd"); // expect: unsafe-shared-object

    protected Date day(String text) throws ParseException {
        return DAY.parse(text);
    }
}

class Invoice extends InheritedHelperStatic {
    public Date due(String text) throws ParseException {
        return day(text);
    }
}
