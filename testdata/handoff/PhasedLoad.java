// The write precedes the worker's arrival and the read follows the phase's advance.
package handoff.phasedload;

import java.util.concurrent.Phaser;

public class PhasedLoad {
    private static int records;

    public static void main(String[] args) throws Exception {
        Phaser phaser = new Phaser(2);
        new Thread(() -> {
                    records = 90;
                    phaser.arriveAndDeregister();
                })
                .start();
        phaser.arriveAndAwaitAdvance();
        System.out.println(records);
    }
}
