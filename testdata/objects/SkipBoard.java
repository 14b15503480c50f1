// A ConcurrentSkipListMap may be iterated while it is changed.
package objects.skipboard;

import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;

public class SkipBoard {
    private final NavigableMap<Integer, String> byScore = new ConcurrentSkipListMap<>();

    public static void main(String[] args) throws Exception {
        SkipBoard board = new SkipBoard();
        new Thread(() -> board.byScore.put(90, "ann")).start();
        for (String name : board.byScore.values()) {
            System.out.println(name);
        }
    }
}
