// A main method may be an instance method with no parameters.
package java25.instancemain;

public class InstanceMain {
    private int greetings; // expect: data-race

    void main() {
        new Thread(() -> greetings++).start();
        greetings++;
    }
}
