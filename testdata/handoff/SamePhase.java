// Both parties write in the phase that follows the advance.
package handoff.samephase;

import java.util.concurrent.Phaser;

public class SamePhase {
    private static int checked; // expect: data-race
    private static final Phaser PHASER = new Phaser(2);

    private static void work() {
        PHASER.arriveAndAwaitAdvance();
        checked++;
        PHASER.arriveAndAwaitAdvance();
    }

    public static void main(String[] args) throws Exception {
        new Thread(SamePhase::work).start();
        work();
    }
}
