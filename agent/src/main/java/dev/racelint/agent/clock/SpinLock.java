package dev.racelint.agent.clock;

import org.jspecify.annotations.Nullable;

/**
 * A lock for hooks. The JDK's locks call the hooks themselves, and blocking on a monitor could
 * unmount a virtual thread in the middle of the scheduler's own code.
 */
public final class SpinLock {
  private static final long OWNER = Memory.offset(SpinLock.class, "owner");

  @SuppressWarnings("unused") // Reached through its offset.
  private volatile @Nullable Object owner;

  public void lock() {
    Thread self = Thread.currentThread();
    for (int spins = 0; !Memory.swap(this, OWNER, null, self); spins++) {
      if (spins < 100 || self.getClass().getName().equals("java.lang.VirtualThread")) {
        Thread.onSpinWait();
      } else {
        giveWay();
      }
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // The owner may be waiting for this processor.
  private static void giveWay() {
    Thread.yield();
  }

  public void unlock() {
    Memory.publish(this, OWNER, null);
  }
}
