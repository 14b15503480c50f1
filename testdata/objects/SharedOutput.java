// Both threads write to one StringJoiner.
package objects.sharedoutput;

import java.util.StringJoiner;

public class SharedOutput {
    private static final StringJoiner NAMES = new StringJoiner(", "); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        new Thread(() -> NAMES.add("ann")).start();
        NAMES.add("bob");
    }
}
