// The builder of a thread-safe class is not itself shared.
package confined.requestbuilder;

import java.util.ArrayList;
import java.util.List;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
public final class RequestBuilder {
    private final String url;

    private RequestBuilder(String url) {
        this.url = url;
    }

    public static Builder builder() {
        return new Builder();
    }

    public String url() {
        return url;
    }

    public static final class Builder {
        private final List<String> segments = new ArrayList<>();
        private String host = "";

        public Builder host(String name) {
            host = name;
            return this;
        }

        public Builder segment(String name) {
            segments.add(name);
            return this;
        }

        public RequestBuilder build() {
            return new RequestBuilder(host + String.join("/", segments));
        }
    }
}
