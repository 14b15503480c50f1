// Each thread object locks itself in run(), so the static has no common monitor.
package locks.synchronizedrun;

public class SynchronizedRun {
    private static int laps; // expect: data-race

    static class Runner extends Thread {
        @Override
        public synchronized void run() {
            laps++;
        }
    }

    public static void main(String[] args) throws Exception {
        new Runner().start();
        new Runner().start();
    }
}
