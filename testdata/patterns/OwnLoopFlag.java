// Only the looping thread itself writes its plain flag.
package patterns.ownloopflag;

public class OwnLoopFlag {
    static class Reader implements Runnable {
        private boolean atEnd;
        private int lines;

        @Override
        public void run() {
            while (!atEnd) {
                atEnd = ++lines == 5;
            }
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(new Reader()).start();
        new Thread(new Reader()).start();
    }
}
