// Both threads copy into one scratch array.
package objects.scratchcopy;

public class ScratchCopy {
    private final byte[] scratch = new byte[16]; // expect: data-race
    String decode(byte[] in) {
        System.arraycopy(in, 0, scratch, 0, in.length);
        return new String(scratch, 0, in.length);
    }
    public static void main(String[] args) throws Exception {
        ScratchCopy c = new ScratchCopy();
        new Thread(() -> c.decode("ab".getBytes())).start();
        c.decode("cd".getBytes());
    }
}
