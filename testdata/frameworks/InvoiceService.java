// The singleton service formats with one SimpleDateFormat.
package frameworks.invoiceservice;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.Date;
import org.springframework.stereotype.Service;

@Service
public class InvoiceService {
    private final DateFormat day = new SimpleDateFormat("dd.MM.yyyy"); // expect: unsafe-shared-object

    public String dueDate(Date date) {
        return day.format(date);
    }
}
