// Each car builds its own engine, although both come from one allocation site.
package threads.ownengine;

public class OwnEngine {
    static class Engine {
        int revolutions;
    }

    static class Car {
        private final Engine engine = new Engine();

        void drive() {
            engine.revolutions += 3000;
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(new Car()::drive).start();
        new Thread(new Car()::drive).start();
    }
}
