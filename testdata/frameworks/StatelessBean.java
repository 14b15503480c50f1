// The container gives a stateless bean's instance to one caller at a time.
package frameworks.statelessbean;

import jakarta.ejb.Stateless;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.Date;

@Stateless
public class StatelessBean {
    private final DateFormat day = new SimpleDateFormat("yyyy-MM-dd");

    public String today() {
        return day.format(new Date());
    }
}
