// A constructor needs no lock, because no other thread has the object yet.
package library.guardedconstruction;

import net.jcip.annotations.GuardedBy;

public class GuardedConstruction {
    @GuardedBy("this")
    private int credit;

    public GuardedConstruction(int opening) {
        credit = opening;
        credit *= 100;
    }

    public synchronized int spend() {
        return --credit;
    }
}
