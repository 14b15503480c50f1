// The reader loads the volatile flag but uses the data whatever it saw.
package handoff.flagunchecked;

public class FlagUnchecked {
    private static int reading; // expect: data-race
    private static volatile boolean valid;

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    reading = 17;
                    valid = true;
                })
                .start();
        System.out.println(valid);
        System.out.println(reading);
    }
}
