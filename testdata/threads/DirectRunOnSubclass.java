// One worker is started and the other is only run(), on main, while the first is running.
package threads.directrunonsubclass;

public class DirectRunOnSubclass {
    private static int swept; // expect: data-race

    static class Sweeper extends Thread {
        @Override
        public void run() {
            swept++;
        }
    }

    public static void main(String[] args) throws Exception {
        new Sweeper().start();
        new Sweeper().run();
    }
}
