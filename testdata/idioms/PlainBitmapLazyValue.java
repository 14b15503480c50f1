// The bitmap is plain, so seeing its bit orders nothing.
package idioms.plainbitmaplazyvalue;

public class PlainBitmapLazyValue {
    private byte bitmap; // expect: double-checked-locking
    private String name; // allow

    public String name() {
        return (bitmap & 1) == 0 ? computeName() : name;
    }

    private String computeName() {
        synchronized (this) {
            if ((bitmap & 1) == 0) {
                name = "lazy";
                bitmap = (byte) (bitmap | 1);
            }
        }
        return name;
    }
}
