// Each worker locks only itself, and a lazy table that both consult does not order them.
package locks.lazyunderownmonitors;

public class LazyUnderOwnMonitors {
    private static boolean[] seen; // allow
    private static int laps; // expect: data-race

    private static boolean[] seen() {
        boolean[] table = seen;
        if (table == null) {
            table = new boolean[1];
            seen = table;
        }
        return table;
    }

    static class Runner extends Thread {
        @Override
        public synchronized void run() {
            System.out.println(seen().length);
            laps++;
        }
    }

    public static void main(String[] args) throws Exception {
        new Runner().start();
        new Runner().start();
    }
}
