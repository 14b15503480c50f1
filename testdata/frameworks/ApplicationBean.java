// An application-scoped bean is shared by all requests.
package frameworks.applicationbean;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;

@ApplicationScoped
public class ApplicationBean {
    private final List<String> audit = new ArrayList<>(); // expect: unsafe-shared-object

    public void log(String line) {
        audit.add(line);
    }
}
