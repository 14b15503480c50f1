// Separate instances all write the one static array.
package sharing.staticscratchbuffer;

public class StaticScratchBuffer {
    private static final char[] DIGITS = new char[2]; // expect: data-race

    public String hex(int value) {
        DIGITS[0] = Character.forDigit(value >> 4 & 15, 16);
        DIGITS[1] = Character.forDigit(value & 15, 16);
        return new String(DIGITS);
    }
}
