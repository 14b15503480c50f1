// The catch block lies outside the synchronized block, so the failure count is updated unlocked.
package locks.catchoutside;

public class CatchOutside {
    private int parsed;
    private int failures; // expect: data-race

    private void parse(String text) {
        try {
            synchronized (this) {
                parsed += Integer.parseInt(text);
            }
        } catch (NumberFormatException e) {
            failures++;
        }
    }

    public static void main(String[] args) throws Exception {
        CatchOutside parser = new CatchOutside();
        new Thread(() -> parser.parse("x")).start();
        parser.parse("y");
    }
}
