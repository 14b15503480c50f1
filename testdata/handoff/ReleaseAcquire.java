// setRelease() and a getAcquire() that sees it order the payload.
package handoff.releaseacquire;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

public class ReleaseAcquire {
    private static final VarHandle READY;

    static {
        try {
            READY = MethodHandles.lookup().findVarHandle(ReleaseAcquire.class, "ready", boolean.class);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private boolean ready;
    private int payload;

    private void send() {
        payload = 9;
        READY.setRelease(this, true);
    }

    public static void main(String[] args) throws Exception {
        ReleaseAcquire slot = new ReleaseAcquire();
        new Thread(slot::send).start();
        while (!(boolean) READY.getAcquire(slot)) {
            Thread.onSpinWait();
        }
        System.out.println(slot.payload);
    }
}
