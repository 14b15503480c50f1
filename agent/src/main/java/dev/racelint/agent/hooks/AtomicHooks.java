package dev.racelint.agent.hooks;

import dev.racelint.agent.clock.Memory;
import dev.racelint.agent.shadow.Cell;
import dev.racelint.agent.shadow.ThreadState;
import org.jspecify.annotations.Nullable;

/**
 * {@code VarHandle} and {@code Unsafe}, on which atomics and field updaters are built. They share
 * the stamp of a volatile field with the instructions that use it directly.
 */
public final class AtomicHooks {
  /** Stands for all memory outside the heap, and for views of it. */
  private static final Cell ELSEWHERE = new Cell();

  private AtomicHooks() {}

  public static void acquireAt(@Nullable Object base, long offset) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0) {
      acquire(thread, base, offset, inlineOffset(base, offset));
    }
  }

  public static void releaseAt(@Nullable Object base, long offset) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0) {
      release(thread, base, offset, inlineOffset(base, offset));
    }
  }

  private static long inlineOffset(@Nullable Object base, long offset) {
    return base == null ? Memory.ABSENT : Layout.of(base.getClass()).stampOffset(offset);
  }

  static void acquire(ThreadState thread, @Nullable Object base, long offset, long inline) {
    if (base == null) {
      thread.acquire(ELSEWHERE);
    } else if (inline != Memory.ABSENT) {
      thread.acquire(base, inline);
    } else {
      thread.acquire(SyncCells.find(base, offset));
    }
  }

  static void release(ThreadState thread, @Nullable Object base, long offset, long inline) {
    if (base == null) {
      thread.release(ELSEWHERE);
    } else if (inline != Memory.ABSENT) {
      thread.release(base, inline);
    } else {
      SyncCells.release(thread, base, offset);
    }
  }

  /**
   * After a read through a handle.
   *
   * @param receiver the first coordinate, if it is an object
   * @param index the second coordinate, if it is an int
   */
  public static void acquireVia(Object handle, @Nullable Object receiver, int index, int site) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0) {
      HandleTarget target = ((HandleSite) Sites.get(site)).target(handle);
      acquire(thread, target.base(receiver), target.offset(index), target.inline);
    }
  }

  /** Before a write through a handle, which may yet reject its arguments. */
  public static void releaseVia(
      @Nullable Object handle, @Nullable Object receiver, int index, int site) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0 && handle != null) {
      HandleTarget target = ((HandleSite) Sites.get(site)).target(handle);
      release(thread, target.base(receiver), target.offset(index), target.inline);
    }
  }
}
