// An EnumMap is not synchronized.
package objects.enumtally;

import java.util.EnumMap;
import java.util.Map;

public class EnumTally {
    enum Kind {
        READ,
        WRITE
    }

    private final Map<Kind, Integer> tally = new EnumMap<>(Kind.class); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        EnumTally io = new EnumTally();
        new Thread(() -> io.tally.put(Kind.READ, 1)).start();
        io.tally.put(Kind.WRITE, 1);
    }
}
