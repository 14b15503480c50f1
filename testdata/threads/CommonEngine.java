// The two cars are different objects, but both were given the same engine.
package threads.commonengine;

public class CommonEngine {
    static class Engine {
        int revolutions; // expect: data-race
    }

    static class Car {
        private final Engine engine;
        private int trips;

        Car(Engine engine) {
            this.engine = engine;
        }

        void drive() {
            trips++;
            engine.revolutions += 3000;
        }
    }

    public static void main(String[] args) throws Exception {
        Engine engine = new Engine();
        new Thread(new Car(engine)::drive).start();
        new Thread(new Car(engine)::drive).start();
    }
}
