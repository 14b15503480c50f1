// The answer is read only when join(Duration) returned true, which means the thread has ended.
package java25.durationjoin;

import java.time.Duration;

public class DurationJoin {
    private static int answer;

    public static void main(String[] args) throws Exception {
        Thread solver = Thread.ofVirtual().start(() -> answer = 42);
        if (solver.join(Duration.ofSeconds(2))) {
            System.out.println(answer);
        }
    }
}
