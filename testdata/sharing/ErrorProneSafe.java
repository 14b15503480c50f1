// Error Prone's annotation promises thread safety.
package sharing.errorpronesafe;

import com.google.errorprone.annotations.ThreadSafe;

@ThreadSafe
public class ErrorProneSafe {
    private final StringBuilder line = new StringBuilder(); // expect: unsafe-shared-object (high)

    public String format(String text) {
        line.setLength(0);
        return line.append("> ").append(text).toString();
    }
}
