// The inner object's field names the outer monitor, but cancel() holds the inner one.
package idioms.guardedbyouter;

import net.jcip.annotations.GuardedBy;

public class GuardedByOuter {
    public class Ticket {
        @GuardedBy("GuardedByOuter.this")
        private boolean cancelled; // expect: guarded-by

        public synchronized void cancel() {
            cancelled = true;
        }

        public boolean isCancelled() {
            synchronized (GuardedByOuter.this) {
                return cancelled;
            }
        }
    }

    public Ticket issue() {
        return new Ticket();
    }
}
