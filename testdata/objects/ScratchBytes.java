// Both threads copy into the one static scratch array.
package objects.scratchbytes;

public class ScratchBytes {
    private static final byte[] SCRATCH = new byte[16]; // expect: data-race

    private static int firstByte(byte[] input) {
        System.arraycopy(input, 0, SCRATCH, 0, input.length);
        return SCRATCH[0];
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> firstByte(new byte[] {1})).start();
        firstByte(new byte[] {2});
    }
}
