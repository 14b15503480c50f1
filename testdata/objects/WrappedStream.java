// A synchronized list's stream() must be synchronized by the caller.
package objects.wrappedstream;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

public class WrappedStream {
    private static final List<String> LINES = Collections.synchronizedList(new ArrayList<>()); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    LockSupport.parkNanos(40_000_000L);
                    LINES.add("a");
                })
                .start();
        System.out.println(LINES.stream().filter(String::isEmpty).count());
    }
}
