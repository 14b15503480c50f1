// One thread reads the TreeMap while another inserts.
package objects.leaderboard;

import java.util.NavigableMap;
import java.util.TreeMap;

public class Leaderboard {
    private final NavigableMap<Integer, String> byScore = new TreeMap<>(); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        Leaderboard board = new Leaderboard();
        new Thread(() -> board.byScore.put(90, "ann")).start();
        System.out.println(board.byScore.lastEntry());
    }
}
