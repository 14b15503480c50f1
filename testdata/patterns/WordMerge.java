// merge() is one atomic step.
package patterns.wordmerge;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class WordMerge {
    private static final Map<String, Integer> COUNTS = new ConcurrentHashMap<>();

    private static void count(String word) {
        COUNTS.merge(word, 1, Integer::sum);
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> count("the")).start();
        count("the");
        System.out.println(COUNTS.get("the"));
    }
}
