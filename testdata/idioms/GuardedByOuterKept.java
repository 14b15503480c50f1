// The inner object's field is always used under the outer monitor that it names.
package idioms.guardedbyouterkept;

import net.jcip.annotations.GuardedBy;

public class GuardedByOuterKept {
    public class Ticket {
        @GuardedBy("GuardedByOuterKept.this")
        private boolean cancelled;

        public void cancel() {
            synchronized (GuardedByOuterKept.this) {
                cancelled = true;
            }
        }
    }

    public synchronized boolean startsCancelled() {
        return issue().cancelled;
    }

    public Ticket issue() {
        return new Ticket();
    }
}
