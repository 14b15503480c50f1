package dev.racelint.analysis.conflicts;

import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.pointsto.AbstractThread;
import org.jspecify.annotations.Nullable;

/**
 * Two accesses that nothing orders.
 *
 * @param repeated the thread of which two runs meet; null if the accesses meet within one run of
 *     their common ancestor
 */
public record Conflict(SharedAccess write, SharedAccess other, @Nullable AbstractThread repeated) {
  /** Whether the code itself shows both threads, with no callers imagined. */
  public boolean isSeenInCode() {
    return repeated == null
        ? ((!isImagined(write) && !isImagined(other))
            || write.thread().isWithin(other.thread())
            || other.thread().isWithin(write.thread()))
        : repeated.role() == AbstractThread.Role.SPAWNED;
  }

  private static boolean isImagined(SharedAccess access) {
    return access.thread().kind() == null;
  }
}
