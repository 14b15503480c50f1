// The override is not synchronized, because the modifier is not inherited.
package locks.overridedropslock;

public class OverrideDropsLock {
    static class Gauge {
        int value; // expect: data-race

        synchronized void set(int next) {
            value = next;
        }

        synchronized int get() {
            return value;
        }
    }

    static class ClampedGauge extends Gauge {
        @Override
        void set(int next) {
            value = Math.min(next, 100); // change: value
        }
    }

    public static void main(String[] args) throws Exception {
        Gauge gauge = new ClampedGauge();
        new Thread(() -> gauge.set(140)).start();
        System.out.println(gauge.get());
    }
}
