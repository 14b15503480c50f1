// initialValue() makes a new array for each thread.
package threads.localdepth;

public class LocalDepth {
    private static final ThreadLocal<int[]> DEPTH = new ThreadLocal<int[]>() {
        @Override
        protected int[] initialValue() {
            return new int[1];
        }
    };

    private static void enter() {
        DEPTH.get()[0]++;
    }

    public static void main(String[] args) throws Exception {
        new Thread(LocalDepth::enter).start();
        new Thread(LocalDepth::enter).start();
        enter();
    }
}
