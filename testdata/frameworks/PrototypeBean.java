// Every user of a prototype bean gets an instance of its own.
package frameworks.prototypebean;

import java.util.ArrayList;
import java.util.List;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;

@Component
@Scope("prototype")
public class PrototypeBean {
    private final List<String> lines = new ArrayList<>();

    public void add(String line) {
        lines.add(line);
    }
}
