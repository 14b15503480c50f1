// A side effect in map() of a parallelStream() runs on several threads.
package executors.parallelpeek;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

public class ParallelPeek {
    private static int longest; // expect: data-race

    public static void main(String[] args) throws Exception {
        List<String> words = List.of("a", "bb", "ccc", "dddd");
        List<String> upper = words.parallelStream()
                .map(word -> {
                    LockSupport.parkNanos(10_000_000L);
                    longest = Math.max(longest, word.length());
                    return word.toUpperCase();
                })
                .collect(Collectors.toList());
        System.out.println(upper);
    }
}
