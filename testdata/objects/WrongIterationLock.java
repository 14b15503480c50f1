// The iteration holds the class's monitor, but add() takes the wrapper's.
package objects.wrongiterationlock;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

public class WrongIterationLock {
    private static final Set<String> TAGS = Collections.synchronizedSet(new HashSet<>()); // expect: unsafe-shared-object

    private static synchronized void print() {
        for (String tag : TAGS) {
            System.out.println(tag);
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    LockSupport.parkNanos(40_000_000L);
                    TAGS.add("new");
                })
                .start();
        print();
    }
}
