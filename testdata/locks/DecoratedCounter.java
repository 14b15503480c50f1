// Both threads reach the plain counter only through the one locking decorator.
package locks.decoratedcounter;

public class DecoratedCounter {
    interface Counter {
        void increment();
    }

    static class Plain implements Counter {
        private int value;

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
        Counter counter = new Locking(new Plain());
        new Thread(counter::increment).start();
        counter.increment();
    }
}
