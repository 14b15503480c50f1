// The data is read only on the branch where the volatile flag was seen set.
package handoff.flagif;

public class FlagIf {
    private int reading;
    private volatile boolean valid;

    private void measure() {
        reading = 17;
        valid = true;
    }

    private int readingOrZero() {
        if (!valid) {
            return 0;
        }
        return reading;
    }

    public static void main(String[] args) throws Exception {
        FlagIf sensor = new FlagIf();
        new Thread(sensor::measure).start();
        System.out.println(sensor.readingOrZero());
    }
}
