// An immutable class may be shared freely, but this one keeps a scratch list.
package sharing.notquiteimmutable;

import java.util.ArrayList;
import java.util.List;
import net.jcip.annotations.Immutable;

@Immutable
public final class NotQuiteImmutable {
    private final List<String> scratch = new ArrayList<>(); // expect: unsafe-shared-object

    public String join(String first, String second) {
        scratch.clear();
        scratch.add(first);
        scratch.add(second);
        return String.join("/", scratch);
    }
}
