// Two threads can each put a counter of their own, and one's count is lost.
package patterns.getthenput;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicInteger;

public class GetThenPut {
    private static final ConcurrentMap<String, AtomicInteger> HITS = new ConcurrentHashMap<>(); // expect: non-atomic-update

    private static void hit(String page) {
        AtomicInteger counter = HITS.get(page);
        if (counter == null) {
            counter = new AtomicInteger();
            HITS.put(page, counter);
        }
        counter.incrementAndGet();
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> hit("/")).start();
        hit("/");
    }
}
