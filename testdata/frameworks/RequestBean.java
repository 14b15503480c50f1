// A request-scoped bean belongs to one request.
package frameworks.requestbean;

import org.springframework.stereotype.Component;
import org.springframework.web.context.annotation.RequestScope;

@Component
@RequestScope
public class RequestBean {
    private int queries;

    public int count() {
        return ++queries;
    }
}
