// The loop's only exit is a break that depends on a plain flag.
package patterns.breakonflag;

import java.util.concurrent.locks.LockSupport;

public class BreakOnFlag {
    static class Pump extends Thread {
        boolean cancelled; // expect: busy-wait

        @Override
        public void run() {
            while (true) {
                if (cancelled) {
                    break;
                }
                LockSupport.parkNanos(1_000_000L);
            }
        }
    }

    public static void main(String[] args) throws Exception {
        Pump pump = new Pump();
        pump.setDaemon(true);
        pump.start();
        Thread.sleep(10);
        pump.cancelled = true;
    }
}
