// afterPropertiesSet() runs before the bean is used.
package frameworks.initializedbean;

import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.stereotype.Component;

@Component
public class InitializedBean implements InitializingBean {
    private List<String> hosts;

    @Override
    public void afterPropertiesSet() {
        hosts = new ArrayList<>();
        hosts.add("primary");
    }

    public String host() {
        return hosts.get(0);
    }
}
