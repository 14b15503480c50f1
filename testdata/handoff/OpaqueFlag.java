// Opaque mode makes the flag visible but orders no other variable.
package handoff.opaqueflag;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

public class OpaqueFlag {
    private static final VarHandle READY;

    static {
        try {
            READY = MethodHandles.lookup().findVarHandle(OpaqueFlag.class, "ready", boolean.class);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private boolean ready; // allow
    private int payload; // expect: data-race

    private void send() {
        payload = 9;
        READY.setOpaque(this, true);
    }

    public static void main(String[] args) throws Exception {
        OpaqueFlag slot = new OpaqueFlag();
        new Thread(slot::send).start();
        while (!(boolean) READY.getOpaque(slot)) {
            Thread.onSpinWait();
        }
        System.out.println(slot.payload);
    }
}
