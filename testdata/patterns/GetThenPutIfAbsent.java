// The miss is settled by putIfAbsent(), and the loser uses the winner's counter.
package patterns.getthenputifabsent;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicInteger;

public class GetThenPutIfAbsent {
    private static final ConcurrentMap<String, AtomicInteger> HITS = new ConcurrentHashMap<>();

    private static void hit(String page) {
        AtomicInteger counter = HITS.get(page);
        if (counter == null) {
            AtomicInteger fresh = new AtomicInteger();
            counter = HITS.putIfAbsent(page, fresh);
            if (counter == null) {
                counter = fresh;
            }
        }
        counter.incrementAndGet();
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> hit("/")).start();
        hit("/");
    }
}
