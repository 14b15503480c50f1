// The set is filled before any task is submitted and only read afterwards.
package objects.stopwords;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class StopWords {
    private final Set<String> words = new HashSet<>();
    void load() {
        Collections.addAll(words, "a", "the");
    }
    public static void main(String[] args) throws Exception {
        StopWords s = new StopWords();
        s.load();
        ExecutorService pool = Executors.newFixedThreadPool(2);
        for (String w : List.of("a", "cat")) {
            pool.execute(() -> System.out.println(s.words.contains(w)));
        }
        pool.shutdown();
    }
}
