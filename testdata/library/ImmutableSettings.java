// The lock guards the counter; the list is built in the constructor and only read.
package library.immutablesettings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

public class ImmutableSettings {
    private final List<String> hosts;
    private int next;

    public ImmutableSettings(Collection<String> given) {
        hosts = new ArrayList<>(given);
        Collections.sort(hosts);
    }

    public synchronized String pick() {
        return hosts.get(next++ % hosts.size());
    }

    public int size() {
        return hosts.size();
    }
}
