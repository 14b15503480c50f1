// Getters and setters with no lock, thread or annotation give no evidence of sharing.
package confined.plainbean;

import java.util.ArrayList;
import java.util.List;

public class PlainBean {
    private String name;
    private List<String> tags;

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public List<String> getTags() {
        if (tags == null) {
            tags = new ArrayList<>();
        }
        return tags;
    }
}
