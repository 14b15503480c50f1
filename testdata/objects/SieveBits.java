// Different bits of a BitSet share a word.
package objects.sievebits;

import java.util.BitSet;

public class SieveBits {
    private static final BitSet COMPOSITE = new BitSet(64); // expect: unsafe-shared-object

    public static void main(String[] args) throws Exception {
        new Thread(() -> COMPOSITE.set(4)).start();
        new Thread(() -> COMPOSITE.set(9)).start();
    }
}
