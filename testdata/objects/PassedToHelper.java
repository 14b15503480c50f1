// The list is changed by a static helper that knows nothing of the field.
package objects.passedtohelper;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

public class PassedToHelper {
    private final List<String> errors = new ArrayList<>(); // expect: unsafe-shared-object

    private static void report(Collection<String> into, String error) {
        into.add(error);
    }

    public static void main(String[] args) throws Exception {
        PassedToHelper check = new PassedToHelper();
        new Thread(() -> report(check.errors, "a")).start();
        report(check.errors, "b");
    }
}
