// The loop polls a plain enum field through a getter.
package patterns.phasepoll;

public class PhasePoll {
    enum Phase {
        BOOTING, UP
    }
    private Phase phase = Phase.BOOTING; // expect: busy-wait
    boolean isUp() {
        return phase == Phase.UP;
    }
    public static void main(String[] args) throws Exception {
        PhasePoll p = new PhasePoll();
        new Thread(() -> p.phase = Phase.UP).start();
        while (!p.isUp()) {
            Thread.yield();
        }
    }
}
