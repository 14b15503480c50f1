// The programmer's own lazy table is published before it is filled.
package idioms.handmadeswitchtable;

public class HandMadeSwitchTable {
    enum Level {
        LOW,
        HIGH
    }

    private static int[] weights; // expect: unsafe-publication

    private static int weight(Level level) {
        if (weights == null) {
            weights = new int[2];
            weights[0] = 1;
            weights[1] = 9;
        }
        return weights[level.ordinal()];
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> weight(Level.LOW)).start();
        System.out.println(weight(Level.HIGH));
    }
}
