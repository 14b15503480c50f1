// AtomicBoolean.set() publishes the earlier plain write to whoever sees it.
package handoff.atomicflag;

import java.util.concurrent.atomic.AtomicBoolean;

public class AtomicFlag {
    private static String licence;
    private static final AtomicBoolean CHECKED = new AtomicBoolean();

    public static void main(String[] args) throws Exception {
        new Thread(() -> {
                    licence = "valid";
                    CHECKED.set(true);
                })
                .start();
        while (!CHECKED.get()) {
            Thread.sleep(1);
        }
        System.out.println(licence);
    }
}
