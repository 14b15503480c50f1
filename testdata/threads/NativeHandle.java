// The end of a constructor happens-before the object's finalizer starts (JLS 17.4.5).
package threads.nativehandle;

public class NativeHandle {
    private long address;

    NativeHandle(long address) {
        this.address = address;
    }

    @Override
    @SuppressWarnings({"deprecation", "removal"})
    protected void finalize() {
        System.out.println("freeing " + address);
    }

    public static void main(String[] args) throws Exception {
        new NativeHandle(0x7f00);
        System.gc();
    }
}
