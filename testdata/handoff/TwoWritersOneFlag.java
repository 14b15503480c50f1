// The flag orders each write before the reader, but not the two writes with each other.
package handoff.twowritersoneflag;

public class TwoWritersOneFlag {
    private static String winner; // expect: data-race
    private static volatile boolean decided;

    private static void claim(String name) {
        winner = name;
        decided = true;
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> claim("ann")).start();
        new Thread(() -> claim("bob")).start();
        while (!decided) {
            Thread.onSpinWait();
        }
        System.out.println(winner);
    }
}
