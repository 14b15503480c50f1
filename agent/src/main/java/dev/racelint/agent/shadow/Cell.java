package dev.racelint.agent.shadow;

import dev.racelint.agent.clock.Memory;
import org.jspecify.annotations.Nullable;

/**
 * Two references of shadow state. A variable keeps its last write and its reads in them, a
 * synchronization object its stamp, and a read-write lock the stamps of its two modes.
 */
public final class Cell {
  public static final long FIRST = Memory.offset(Cell.class, "first");
  public static final long SECOND = Memory.offset(Cell.class, "second");

  // Keys of an object's cells. The cell of a volatile field or element has its offset as the key.
  public static final long MONITOR = -2;
  public static final long SIGNAL = -3;
  public static final long CONTENTS = -4;
  public static final long INITIALIZED = -5;
  public static final long CONSTRUCTED = -6;

  final long key;
  @Nullable Object first;
  @Nullable Object second;

  public Cell() {
    this(0);
  }

  Cell(long key) {
    this.key = key;
  }
}
