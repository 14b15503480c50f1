// A field updater's set() is a volatile write, and publishes the value written before it.
package handoff.updaterflag;

import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

public class UpdaterFlag {
    private static final AtomicIntegerFieldUpdater<UpdaterFlag> STATE =
            AtomicIntegerFieldUpdater.newUpdater(UpdaterFlag.class, "state");
    private volatile int state;
    private String value;

    private void complete() {
        value = "ok";
        STATE.set(this, 1);
    }

    public static void main(String[] args) throws Exception {
        UpdaterFlag promise = new UpdaterFlag();
        new Thread(promise::complete).start();
        while (promise.state == 0) {
            Thread.onSpinWait();
        }
        System.out.println(promise.value);
    }
}
