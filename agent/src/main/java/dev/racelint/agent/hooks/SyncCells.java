package dev.racelint.agent.hooks;

import dev.racelint.agent.clock.Memory;
import dev.racelint.agent.shadow.Cell;
import dev.racelint.agent.shadow.Shadow;
import dev.racelint.agent.shadow.ThreadState;
import java.util.Objects;
import jdk.internal.vm.annotation.DontInline;
import org.jspecify.annotations.Nullable;

/**
 * The cells of synchronization objects that have no shadow field, such as the JDK's atomics. The
 * first few thousand of a class get their own. The rest share a fixed table by identity hash, which
 * spares the garbage collector a weak reference for each; sharing a cell can hide a race but not
 * invent one.
 */
final class SyncCells {
  private static final int OWN_FOR_EACH_CLASS = 2_000;
  private static final int SHARED = 1 << 16;
  private static final Object[] BY_HASH = new Object[SHARED];

  private SyncCells() {}

  /** The cell to acquire; null if there never was a release. */
  static @Nullable Cell find(Object object, long key) {
    Cell own = Detector.findCell(object, key);
    return own != null ? own : findShared(object, key);
  }

  @DontInline
  private static @Nullable Cell findShared(Object object, long key) {
    return Layout.of(object.getClass()).crowded
        ? (Cell) Memory.getLatest(BY_HASH, place(object, key))
        : null;
  }

  /** The cell to release or lock; null if the object is silent. */
  static @Nullable Cell of(Object object, long key) {
    Shadow shadow = Detector.SHADOWS.find(object);
    if (shadow != null && shadow.silent) {
      return null;
    }
    Cell own = shadow == null ? null : shadow.find(key);
    return own != null ? own : make(object, key);
  }

  /** Every thread gets the same cell, because no class gets cells of its own once it is crowded. */
  @DontInline
  static Cell make(Object object, long key) {
    Layout layout = Layout.of(object.getClass());
    if (!layout.crowded) {
      layout.cellLock.lock();
      try {
        if (!layout.crowded) {
          Shadow shadow = Detector.SHADOWS.of(object);
          layout.cells += shadow.find(key) == null ? 1 : 0;
          Cell cell = shadow.cell(key);
          layout.crowded = layout.cells >= OWN_FOR_EACH_CLASS;
          return cell;
        }
      } finally {
        layout.cellLock.unlock();
      }
    }
    Cell own = Detector.findCell(object, key);
    if (own != null) {
      return own;
    }
    long place = place(object, key);
    if (Memory.getLatest(BY_HASH, place) == null) {
      Memory.swap(BY_HASH, place, null, new Cell());
    }
    return (Cell) Objects.requireNonNull(Memory.getLatest(BY_HASH, place));
  }

  private static long place(Object object, long key) {
    return Memory.element((System.identityHashCode(object) + (int) key) & (SHARED - 1));
  }

  static void release(ThreadState thread, Object object, long key) {
    Cell cell = thread.quiet == 0 ? of(object, key) : null;
    if (cell != null) {
      thread.release(cell);
    }
  }
}
