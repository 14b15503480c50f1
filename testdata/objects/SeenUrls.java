// Two threads add to one HashSet.
package objects.seenurls;

import java.util.HashSet;
import java.util.Set;

public class SeenUrls {
    private static final Set<String> SEEN = new HashSet<>(); // expect: unsafe-shared-object (high)

    public static void main(String[] args) throws Exception {
        new Thread(() -> SEEN.add("/a")).start();
        new Thread(() -> SEEN.add("/b")).start();
    }
}
