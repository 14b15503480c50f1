// getOrDefault() and put() on the concurrent map lose counts between them.
package patterns.wordcount;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class WordCount {
    private static final Map<String, Integer> COUNTS = new ConcurrentHashMap<>(); // expect: non-atomic-update

    private static void count(String word) {
        COUNTS.put(word, COUNTS.getOrDefault(word, 0) + 1);
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> count("the")).start();
        count("the");
    }
}
