// arrive() does not wait for the other party.
package handoff.arriveonly;

import java.util.concurrent.Phaser;

public class ArriveOnly {
    private static int records; // expect: data-race

    public static void main(String[] args) throws Exception {
        Phaser phaser = new Phaser(2);
        new Thread(() -> {
                    records = 90;
                    phaser.arrive();
                })
                .start();
        phaser.arrive();
        System.out.println(records);
    }
}
