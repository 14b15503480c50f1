// The catch and finally blocks lie inside the synchronized block.
package locks.catchinside;

public class CatchInside {
    private int parsed;
    private int failures;
    private int calls;

    private void parse(String text) {
        synchronized (this) {
            try {
                parsed += Integer.parseInt(text);
            } catch (NumberFormatException e) {
                failures++;
            } finally {
                calls++;
            }
        }
    }

    public static void main(String[] args) throws Exception {
        CatchInside parser = new CatchInside();
        new Thread(() -> parser.parse("x")).start();
        parser.parse("7");
    }
}
