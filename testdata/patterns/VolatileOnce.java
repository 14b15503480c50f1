// The volatile flag is set after the value, and the value is read only once the flag is true.
package patterns.volatileonce;

public class VolatileOnce {
    private volatile boolean loaded;
    private String licence;
    String licence() {
        if (!loaded) {
            synchronized (this) {
                if (!loaded) {
                    licence = "MIT";
                    loaded = true;
                }
            }
        }
        return licence;
    }
    public static void main(String[] args) throws Exception {
        VolatileOnce v = new VolatileOnce();
        new Thread(v::licence).start();
        v.licence();
    }
}
