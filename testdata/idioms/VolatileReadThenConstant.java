// The value stored does not depend on the value read.
package idioms.volatilereadthenconstant;

import net.jcip.annotations.ThreadSafe;

@ThreadSafe
public class VolatileReadThenConstant {
    private volatile int mode;

    public void reset() {
        System.out.println("leaving mode " + mode);
        mode = 0;
    }

    public void enter(int next) {
        mode = next;
    }
}
