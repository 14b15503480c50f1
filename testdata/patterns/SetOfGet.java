// set(get() + 1) is two atomic steps, not one.
package patterns.setofget;

import java.util.concurrent.atomic.AtomicLong;

public class SetOfGet {
    private static final AtomicLong SEQUENCE = new AtomicLong(); // expect: non-atomic-update

    private static void advance() {
        SEQUENCE.set(SEQUENCE.get() + 1);
    }

    public static void main(String[] args) throws Exception {
        new Thread(SetOfGet::advance).start();
        advance();
    }
}
