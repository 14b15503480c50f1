// The constructor stores this in a volatile static before it sets the field.
package patterns.escapetovolatile;

public class EscapeToVolatile {
    private static volatile EscapeToVolatile last;
    private int size; // expect: unsafe-publication

    EscapeToVolatile(int size) {
        last = this;
        this.size = size;
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> new EscapeToVolatile(3)).start();
        while (last == null) {
            Thread.sleep(1);
        }
        System.out.println(last.size);
    }
}
