// A final field also protects the array it was given in the constructor.
package patterns.finalcontents;

public class FinalContents {
    static final class Palette {
        final int[] colours;

        Palette() {
            colours = new int[] {1, 2, 3};
        }
    }

    private static Palette current; // allow

    public static void main(String[] args) throws Exception {
        new Thread(() -> current = new Palette()).start();
        Thread.sleep(20);
        Palette seen = current;
        if (seen != null) {
            System.out.println(seen.colours[1]);
        }
    }
}
