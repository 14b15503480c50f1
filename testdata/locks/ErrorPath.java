// The catch block runs after the monitor has been released.
package locks.errorpath;

public class ErrorPath {
    private int parsed;
    private int rejected; // expect: data-race
    void accept(String text) {
        try {
            synchronized (this) {
                parsed += Integer.parseInt(text);
            }
        } catch (NumberFormatException e) {
            rejected++;
        }
    }
    public static void main(String[] args) throws Exception {
        ErrorPath p = new ErrorPath();
        new Thread(() -> p.accept("x")).start();
        p.accept("y");
    }
}
