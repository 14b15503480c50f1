// The base constructor starts a thread that reads a field the subclass has yet to set.
package patterns.eagerticker;

public class EagerTicker {
    abstract static class Service {
        Service() {
            new Thread(this::tick).start();
        }
        abstract void tick();
    }
    static class Clock extends Service {
        private int period; // expect: unsafe-publication
        Clock(int period) {
            this.period = period;
        }
        @Override void tick() {
            System.out.println(period);
        }
    }
    public static void main(String[] args) throws Exception {
        new Clock(50);
    }
}
