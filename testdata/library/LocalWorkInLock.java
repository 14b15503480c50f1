// The builder is local to each call, so it needs no lock.
package library.localworkinlock;

import java.util.List;

public class LocalWorkInLock {
    private int calls;

    public String describe(List<String> parts) {
        StringBuilder text = new StringBuilder();
        for (String part : parts) {
            text.append(part);
        }
        synchronized (this) {
            calls++;
        }
        return text.toString();
    }
}
