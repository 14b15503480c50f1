// The annotation marks the race as deliberate.
package confined.deliberatelazy;

import com.google.errorprone.annotations.concurrent.LazyInit;
import java.util.List;
import net.jcip.annotations.Immutable;

@Immutable
public final class DeliberateLazy {
    private final String path = "a/b";

    @LazyInit
    private List<String> parts;

    public List<String> parts() {
        List<String> local = parts;
        return local == null ? parts = List.of(path.split("/")) : local;
    }
}
