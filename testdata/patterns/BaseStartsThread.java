// The base constructor starts the thread before the subclass's initializer has run.
package patterns.basestartsthread;

public class BaseStartsThread {
    abstract static class Service implements Runnable {
        Service() {
            new Thread(this).start();
        }
    }

    static class Mailer extends Service {
        private int port = 25; // expect: unsafe-publication

        @Override
        public void run() {
            System.out.println(port);
        }
    }

    public static void main(String[] args) throws Exception {
        new Mailer();
    }
}
