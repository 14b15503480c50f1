// getAndSet(null) gives the object to one thread only.
package handoff.takenbygetandset;

import java.util.concurrent.atomic.AtomicReference;

public class TakenByGetAndSet {
    static class Draft {
        int edits;
    }

    private static final AtomicReference<Draft> SLOT = new AtomicReference<>(new Draft());

    private static void edit() {
        Draft draft = SLOT.getAndSet(null);
        if (draft != null) {
            draft.edits++;
            SLOT.set(draft);
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(TakenByGetAndSet::edit).start();
        edit();
    }
}
