// Both threads only iterate, each with an iterator of its own.
package objects.twoiterators;

import java.util.ArrayList;
import java.util.List;

public class TwoIterators {
    private static final List<String> HOSTS = new ArrayList<>(List.of("a", "b"));

    private static void ping() {
        for (String host : HOSTS) {
            System.out.println(host);
        }
        System.out.println(HOSTS.stream().count());
    }

    public static void main(String[] args) throws Exception {
        new Thread(TwoIterators::ping).start();
        ping();
    }
}
