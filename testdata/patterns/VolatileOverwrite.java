// Both threads store values that do not depend on the old one.
package patterns.volatileoverwrite;

public class VolatileOverwrite {
    private static volatile long lastSeen;

    private static void touch() {
        lastSeen = System.nanoTime();
    }

    public static void main(String[] args) throws Exception {
        new Thread(VolatileOverwrite::touch).start();
        touch();
        System.out.println(lastSeen);
    }
}
