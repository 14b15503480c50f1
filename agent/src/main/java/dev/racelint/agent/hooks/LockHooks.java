package dev.racelint.agent.hooks;

import dev.racelint.agent.classes.FieldRef;
import dev.racelint.agent.clock.Memory;
import dev.racelint.agent.shadow.Cell;
import dev.racelint.agent.shadow.LockStack;
import dev.racelint.agent.shadow.Shadow;
import dev.racelint.agent.shadow.ThreadState;

/**
 * The locks of {@code java.util.concurrent.locks}. A lock's cell holds the stamp of its writers and
 * that of its readers, so readers are not ordered with each other, and a failed attempt orders
 * nothing.
 */
public final class LockHooks {
  private LockHooks() {}

  /** The synchronizer that a lock and its views share; any other object itself. */
  static Object core(Object lock) {
    long offset = Layout.of(lock.getClass()).synchronizer;
    Object core = offset == Memory.ABSENT ? null : Memory.get(lock, offset);
    return core != null ? core : lock;
  }

  public static void lockedIf(long succeeded, Object lock) {
    if (succeeded != 0) {
      locked(lock, false);
    }
  }

  public static void readLockedIf(long succeeded, Object lock) {
    if (succeeded != 0) {
      locked(lock, true);
    }
  }

  public static void readLockedUnlessNegative(long result, Object lock) {
    if (result >= 0) {
      locked(lock, true);
    }
  }

  private static void locked(Object lock, boolean shared) {
    ThreadState thread = Threads.current();
    if (thread.busy > 0) {
      return;
    }
    thread.optimistic = false;
    int index = thread.locks.indexOf(lock, shared);
    Cell cell;
    if (index > 0) {
      cell = thread.locks.cellAt(index);
      // An exclusive lock tells by itself when its last hold ends.
      if (shared) {
        thread.locks.reenter(index);
      }
    } else {
      cell = SyncCells.of(lock, Cell.SIGNAL);
      if (cell == null) {
        return;
      }
      Shadow named = Detector.CONTENTS.find(lock);
      FieldRef holder = named == null ? null : named.holder;
      thread.locks.push(lock, cell, holder != null ? holder.name() : "a lock", shared);
    }
    thread.acquire(cell, Cell.FIRST);
    if (!shared) {
      thread.acquire(cell, Cell.SECOND);
    }
  }

  public static void unlocking(Object lock) {
    ThreadState thread = Threads.current();
    int index = thread.busy > 0 ? 0 : thread.locks.indexOf(lock, false);
    if (index > 0) {
      thread.release(thread.locks.cellAt(index));
    }
  }

  public static void unlockedIf(long fully, Object lock) {
    ThreadState thread = Threads.current();
    int index = thread.busy > 0 || fully == 0 ? 0 : thread.locks.indexOf(lock, false);
    if (index > 0) {
      thread.locks.leave(index);
    }
  }

  public static void readUnlocking(Object lock) {
    leave(lock, true);
  }

  public static void stampedWriteUnlocking(Object lock) {
    leave(lock, false);
  }

  /** A stamped lock has no owner: one thread may lock it and another unlock it. */
  private static void leave(Object lock, boolean shared) {
    ThreadState thread = Threads.current();
    if (thread.busy > 0) {
      return;
    }
    int index = thread.locks.indexOf(lock, shared);
    Cell cell = index > 0 ? thread.locks.cellAt(index) : SyncCells.make(lock, Cell.SIGNAL);
    thread.release(cell, shared ? Cell.SECOND : Cell.FIRST);
    if (index > 0) {
      thread.locks.leave(index);
    }
  }

  /** Before a stamped lock is converted to a weaker mode: gives up the mode that is held. */
  public static void weakening(Object lock) {
    LockStack locks = Threads.current().locks;
    if (locks.indexOf(lock, false) > 0) {
      leave(lock, false);
    } else if (locks.indexOf(lock, true) > 0) {
      leave(lock, true);
    }
  }

  public static void upgradedIf(long succeeded, Object lock) {
    if (succeeded != 0) {
      if (Threads.current().locks.indexOf(lock, true) > 0) {
        leave(lock, true);
      }
      locked(lock, false);
    }
  }

  public static void optimisticRead(Object lock) {
    SignalHooks.observe(lock);
    Threads.current().optimistic = true;
  }

  public static void validated() {
    Threads.current().optimistic = false;
  }
}
