// A request-scoped bean belongs to one request.
package frameworks.jakartarequestbean;

import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.List;

@RequestScoped
public class JakartaRequestBean {
    private final List<String> audit = new ArrayList<>();

    public void log(String line) {
        audit.add(line);
    }
}
