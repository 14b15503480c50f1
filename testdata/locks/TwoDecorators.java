// Two decorators lock themselves around the same plain counter.
package locks.twodecorators;

public class TwoDecorators {
    interface Counter {
        void increment();
    }

    static class Plain implements Counter {
        private int value; // expect: data-race

        @Override
        public void increment() {
            value++;
        }
    }

    static class Locking implements Counter {
        private final Counter target;

        Locking(Counter target) {
            this.target = target;
        }

        @Override
        public synchronized void increment() {
            target.increment();
        }
    }

    public static void main(String[] args) throws Exception {
        Counter plain = new Plain();
        new Thread(new Locking(plain)::increment).start();
        new Locking(plain).increment();
    }
}
