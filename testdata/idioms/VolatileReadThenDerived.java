// The value stored is computed from the value read.
package idioms.volatilereadthenderived;

import net.jcip.annotations.ThreadSafe;

@ThreadSafe
public class VolatileReadThenDerived {
    private volatile int mode; // expect: non-atomic-update

    public void enable(int bit) {
        int old = mode;
        System.out.println("leaving mode " + old);
        mode = old | bit;
    }
}
