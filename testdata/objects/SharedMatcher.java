// A Matcher keeps its input and position, and both threads reset it.
package objects.sharedmatcher;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

public class SharedMatcher {
    private static final Matcher DIGITS = Pattern.compile("[0-9]+").matcher(""); // expect: unsafe-shared-object

    private static boolean isNumber(String text) {
        return DIGITS.reset(text).matches();
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> isNumber("12")).start();
        isNumber("ab");
    }
}
