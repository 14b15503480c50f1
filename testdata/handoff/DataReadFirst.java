// The data is read before the flag, so the flag cannot order that read.
package handoff.datareadfirst;

public class DataReadFirst {
    private static int reading; // expect: data-race
    private static volatile boolean valid;

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    reading = 17;
                    valid = true;
                })
                .start();
        int seen = reading;
        if (valid) {
            System.out.println(seen);
        }
    }
}
