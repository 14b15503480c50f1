// getClass() gives a different monitor in the subclass.
package locks.runtimeclasslock;

public class RuntimeClassLock {
    static class Shape {
        static int drawn; // expect: data-race

        void draw() {
            synchronized (getClass()) {
                drawn++;
            }
        }
    }

    static class Circle extends Shape {}

    public static void main(String[] args) throws Exception {
        new Thread(new Shape()::draw).start();
        new Thread(new Circle()::draw).start();
    }
}
