// getOrDefault() and put() are separate steps, while merge() is one.
package patterns.wordfrequency;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class WordFrequency {
    private final Map<String, Integer> counts = new ConcurrentHashMap<>(); // expect: non-atomic-update
    private final Map<String, Integer> lengths = new ConcurrentHashMap<>();
    void see(String w) {
        counts.put(w, counts.getOrDefault(w, 0) + 1);
        lengths.merge(w, w.length(), Integer::sum);
    }
    public static void main(String[] args) throws Exception {
        WordFrequency f = new WordFrequency();
        new Thread(() -> f.see("a")).start();
        f.see("a");
    }
}
