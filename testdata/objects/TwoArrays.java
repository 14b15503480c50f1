// The same helper fills a different array on each thread.
package objects.twoarrays;

public class TwoArrays {
    private static final int[] LEFT = new int[4];
    private static final int[] RIGHT = new int[4];

    private static void ramp(int[] samples) {
        for (int i = 0; i < samples.length; i++) {
            samples[i] = i;
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> ramp(LEFT)).start();
        ramp(RIGHT);
    }
}
