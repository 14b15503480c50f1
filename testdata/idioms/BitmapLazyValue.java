// The plain value is written before its bit in the volatile bitmap, and read after the bit is seen.
package idioms.bitmaplazyvalue;

public class BitmapLazyValue {
    private volatile byte bitmap;
    private String name;
    private int size;

    public String name() {
        return (bitmap & 1) == 0 ? computeName() : name;
    }

    public int size() {
        return (bitmap & 2) == 0 ? computeSize() : size;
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

    private int computeSize() {
        synchronized (this) {
            if ((bitmap & 2) == 0) {
                size = 4;
                bitmap = (byte) (bitmap | 2);
            }
        }
        return size;
    }
}
