// The JSR-305 annotation promises thread safety.
package sharing.jsr305safe;

import javax.annotation.concurrent.ThreadSafe;

@ThreadSafe
public class Jsr305Safe {
    private double average; // expect: data-race (high)

    public void add(double value) {
        average = 0.9 * average + 0.1 * value;
    }
}
